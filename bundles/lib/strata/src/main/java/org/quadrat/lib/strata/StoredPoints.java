package org.quadrat.lib.strata;

import org.quadrat.api.sampler.Design;
import org.quadrat.api.sampler.Parallel;
import org.quadrat.api.sampler.RandomKey;
import org.quadrat.api.sampler.Replicate;

/** A replicate whose columns are in memory. */
public final class StoredPoints implements Replicate {
    private final double[][] points;

    /** Wraps the columns without copying them. */
    public StoredPoints(double[][] points) {
        this.points = points;
    }

    /** A whole replicate of a design, as columns. */
    public static double[][] of(Design design, int dimension, RandomKey key, Parallel parallel) {
        double[][] columns = new double[dimension][Math.toIntExact(design.size())];
        design.prepare(key, parallel).fill(0, columns[0].length, columns, 0);
        return columns;
    }

    @Override
    public void fill(long firstRow, int rows, double[][] columns, int offset) {
        for (int j = 0; j < points.length; j++) {
            System.arraycopy(points[j], (int) firstRow, columns[j], offset, rows);
        }
    }
}
