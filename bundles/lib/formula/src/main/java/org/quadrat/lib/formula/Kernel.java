package org.quadrat.lib.formula;

/** Compiled formulas. Several threads may use one at once. */
public interface Kernel {
    /** Computes the first {@code rows} values of each output column from those of the input columns. */
    void evaluate(double[][] inputs, double[][] outputs, int rows);
}
