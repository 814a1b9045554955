package org.quadrat.api;

/** The sizes beyond which a request is refused. */
public final class Limits {
    public static final int INPUTS = 10_000;
    public static final long EVALUATIONS = 1_000_000_000_000L;
    public static final int STUDY_BYTES = 10 << 20;
    public static final int FORMULA_LENGTH = 100_000;
    public static final int FORMULA_DEPTH = 200;

    private Limits() {}
}
