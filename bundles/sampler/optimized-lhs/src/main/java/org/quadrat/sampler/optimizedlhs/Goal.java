package org.quadrat.sampler.optimizedlhs;

/** The criteria. */
enum Goal {
    DISCREPANCY,
    MAXIMIN,
    CORRELATION;

    /** The terms that one swap changes. A criterion keeps the square of this many numbers. */
    long terms(long n, int dimension) {
        return this == CORRELATION ? dimension : n;
    }

    Criterion of(double[][] columns) {
        return switch (this) {
            case DISCREPANCY -> new Discrepancy(columns);
            case MAXIMIN -> new Distances(columns);
            case CORRELATION -> new Covariances(columns);
        };
    }
}
