package org.quadrat.testkit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Set;
import java.util.stream.LongStream;
import org.quadrat.api.sampler.Design;
import org.quadrat.api.sampler.Guarantee;
import org.quadrat.api.sampler.Parallel;
import org.quadrat.api.sampler.RandomKey;
import org.quadrat.api.sampler.Replicate;

/** A Latin hypercube for the contracts, which cannot count on any sampler being present. */
record PlainLatinHypercube(long size, int dimension) implements Design {
    @Override
    public Set<Guarantee> guarantees() {
        return Set.of(Guarantee.LATIN, Guarantee.UNBIASED);
    }

    @Override
    public Replicate prepare(RandomKey key, Parallel parallel) {
        double[][] points = new double[dimension][];
        Arrays.setAll(points, j -> column(key.child(j)));
        return (firstRow, rows, columns, offset) -> {
            for (int j = 0; j < dimension; j++) {
                System.arraycopy(points[j], (int) firstRow, columns[j], offset, rows);
            }
        };
    }

    private double[] column(RandomKey key) {
        return LongStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingLong(key.child("order")::bits))
                .mapToDouble(interval -> ((double) interval + key.uniform(interval)) / (double) size)
                .toArray();
    }
}
