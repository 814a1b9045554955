package org.quadrat.sampler.optimizedlhs;

/** A measure of a design that is to be made small, kept up to date through swaps of two rows' values in one column. */
interface Criterion {
    /** How much worse a swap would make it, in any fixed unit. */
    double change(int column, int a, int b);

    /** Takes note of a swap that is about to be made. */
    void swap(int column, int a, int b);

    /** The first threshold for a change to the worse, as a share of the mean change in a random design. */
    double heat();
}
