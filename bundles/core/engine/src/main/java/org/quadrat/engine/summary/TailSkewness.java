package org.quadrat.engine.summary;

/**
 * Measures how closely the replicates' means follow their most extreme runs on one side.
 *
 * <p>A good design leaves little error but that of its outermost stratum, and that error is skewed if the output has a
 * long tail. A few means cannot show their own skewness, least of all when they have missed the tail. But their
 * correlation with the extreme runs does show where their variance comes from.
 */
final class TailSkewness {
    /**
     * The assumed skewness of a replicate's mean that its extreme run dominates. It was chosen by simulation, between
     * that for an exponential tail (2) and a lognormal one (about 4).
     */
    private static final double SKEWNESS = 3;

    /** The interval is widened if the extreme runs explain more than this share of the variance of the means. */
    private static final double LEAST_SHARE = 0.25;

    private static final double DECISIVE_SHARE = 0.75;

    /** A tail is long if its extreme runs lie this many times as far from the mean as those of the other tail. */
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
     * Returns the standard errors to add on this side of an interval with the critical value t. That is the
     * Cornish-Fisher term of a studentised mean, skewness (2t&sup2; + 1) / (6 &radic;R) (Johnson 1978). It is 0 where
     * it would make little difference.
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

    /**
     * Returns the share of the means' variance that the extreme runs explain. It is 0 unless this tail is the long one,
     * and the means rise with it.
     */
    private double share(TailSkewness other) {
        double correlation = products / Math.sqrt(meanSquares) / Math.sqrt(extremeSquares);
        return count > 2 && correlation > 0 && Math.abs(extreme - mean) > LOPSIDED * Math.abs(other.extreme - mean)
                ? correlation * correlation
                : 0;
    }
}
