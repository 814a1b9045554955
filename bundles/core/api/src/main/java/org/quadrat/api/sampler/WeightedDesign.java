package org.quadrat.api.sampler;

/** A design whose points stand for cells of unequal probability. Any other gives each point the weight 1/n. */
public interface WeightedDesign extends Design {
    /**
     * Writes the weights of {@code rows} rows from {@code firstRow} on, starting at {@code into[offset]}. They are not
     * negative, sum to 1 over a replicate, and are the same in every replicate.
     */
    void weights(long firstRow, int rows, double[] into, int offset);
}
