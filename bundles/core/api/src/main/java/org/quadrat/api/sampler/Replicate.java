package org.quadrat.api.sampler;

/** One randomisation of a design. Several threads read it at once. */
@FunctionalInterface
public interface Replicate {
    /**
     * Writes {@code rows} points from {@code firstRow} on, counted from 0: coordinate j of the i-th goes to
     * {@code columns[j][offset + i]}. Coordinates lie strictly between 0 and 1. A row is the same however the replicate
     * is cut into blocks.
     */
    void fill(long firstRow, int rows, double[][] columns, int offset);
}
