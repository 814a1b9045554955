package org.quadrat.engine.summary;

/**
 * How the replicates' means follow their outermost runs on one side. A good design leaves little error but that of the
 * outermost stratum, which is skewed where the output has a long tail. A few means cannot show their own skewness,
 * least of all when they have missed the tail, but they do show where their scatter comes from.
 */
final class TailSkewness {
    /** That of means which one run decides: 2 for an exponential tail, and about 4 for a lognormal one. */
    private static final double SKEWNESS = 3;

    /** Of the means' variance, that the extreme runs explain. */
    private static final double LEAST_SHARE = 0.25;

    private static final double DECISIVE_SHARE = 0.75;

    /** A long tail reaches so many times as far from the mean as the other. */
    private static final double LOPSIDED = 1.5;

    private long count;
    private double mean;
    private double extreme;
    private double meanSquares;
    private double extremeSquares;
    private double products;

    /** Takes a replicate's mean and its greatest or least value, both from one origin. */
    void add(double itsMean, double itsExtreme) {
        double meanStep = itsMean - mean;
        double extremeStep = itsExtreme - extreme;
        double share = 1.0 / (double) ++count;
        mean += meanStep * share;
        extreme += extremeStep * share;
        meanSquares += meanStep * (itsMean - mean);
        extremeSquares += extremeStep * (itsExtreme - extreme);
        products += meanStep * (itsExtreme - extreme);
    }

    double extreme() {
        return extreme;
    }

    /**
     * The standard errors to add on this side to an interval that reaches {@code t} of them: the Cornish-Fisher term of
     * a studentised mean (Johnson 1978). It is 0 where it would make little difference.
     */
    double allowance(TailSkewness other, double t) {
        double share = share(other);
        double term = SKEWNESS * share * (2 * t * t + 1) / (6 * Math.sqrt((double) count));
        // The expansion overshoots for three or four replicates.
        return share > LEAST_SHARE && term > 0.05 * t ? Math.min(term, 1.5 * t) : 0;
    }

    boolean dominates(TailSkewness other) {
        return share(other) > DECISIVE_SHARE;
    }

    /** 0 unless this tail is the long one, and the means rise with it. */
    private double share(TailSkewness other) {
        double correlation = products / Math.sqrt(meanSquares) / Math.sqrt(extremeSquares);
        return count > 2 && correlation > 0 && Math.abs(extreme - mean) > LOPSIDED * Math.abs(other.extreme - mean)
                ? correlation * correlation
                : 0;
    }
}
