package org.quadrat.lib.formula;

/** One generated loop. */
interface Stage {
    /** Reads and writes the first {@code rows} values of some columns. */
    void run(double[][] columns, int rows);
}
