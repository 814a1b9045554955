package org.quadrat.api.dependence;

import java.util.List;
import java.util.OptionalDouble;

/** The dependence within one group of inputs. Several threads use it at once. */
public interface Copula {
    /** The places of its inputs in the study, in the order of its columns. */
    List<Integer> inputs();

    /**
     * Replaces independent uniform coordinates, in rows {@code from} up to {@code to}, with dependent ones. Each column
     * stays uniform. The engine pulls back any that rounding has put on 0 or 1.
     */
    void couple(double[][] columns, int from, int to);

    /** Whether a column is left as it was, or mirrored, so that its strata survive. */
    default boolean keeps(int column) {
        return false;
    }

    /** Spearman's correlation of two columns, if it is known exactly. */
    default OptionalDouble rankCorrelation(int first, int second) {
        return OptionalDouble.empty();
    }
}
