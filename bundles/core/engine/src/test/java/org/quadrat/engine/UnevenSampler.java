package org.quadrat.engine;

import java.util.Set;
import org.quadrat.api.sampler.Design;
import org.quadrat.api.sampler.DesignRequest;
import org.quadrat.api.sampler.Guarantee;
import org.quadrat.api.sampler.Parallel;
import org.quadrat.api.sampler.RandomKey;
import org.quadrat.api.sampler.Replicate;
import org.quadrat.api.sampler.Sampler;
import org.quadrat.api.sampler.WeightedDesign;

/** Two points: one in the lowest fifth of every input, and one in the rest. */
final class UnevenSampler implements Sampler {
    @Override
    public String name() {
        return "uneven";
    }

    @Override
    public String summary() {
        return "Two unequal cells";
    }

    @Override
    public Design plan(DesignRequest request) {
        return new WeightedDesign() {
            @Override
            public long size() {
                return 2;
            }

            @Override
            public Set<Guarantee> guarantees() {
                return Set.of(Guarantee.UNBIASED);
            }

            @Override
            public void weights(long firstRow, int rows, double[] into, int offset) {
                for (int i = 0; i < rows; i++) {
                    into[offset + i] = firstRow + i == 0 ? 0.2 : 0.8;
                }
            }

            @Override
            public Replicate prepare(RandomKey key, Parallel parallel) {
                return (firstRow, rows, columns, offset) -> {
                    for (double[] column : columns) {
                        for (int i = 0; i < rows; i++) {
                            column[offset + i] = firstRow + i == 0 ? 0.2 * key.uniform(0) : 0.2 + 0.8 * key.uniform(1);
                        }
                    }
                };
            }
        };
    }
}
