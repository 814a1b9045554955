package org.example.extension;

import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.quadrat.api.sampler.Design;
import org.quadrat.api.sampler.DesignRequest;
import org.quadrat.api.sampler.Guarantee;
import org.quadrat.api.sampler.Parallel;
import org.quadrat.api.sampler.RandomKey;
import org.quadrat.api.sampler.Replicate;
import org.quadrat.api.sampler.Sampler;

/** Pairs of points u and 1 - u (Hammersley and Morton 1956). They cancel the linear part of a model. */
@Component
public final class AntitheticSampler implements Sampler {
    @Override
    public String name() {
        return "antithetic";
    }

    @Override
    public String summary() {
        return "Each random point with its mirror image";
    }

    @Override
    public Design plan(DesignRequest request) {
        if (request.size() % 2 != 0) {
            throw request.refuseSize("in pairs", request.size() - 1, request.size() + 1);
        }
        return new Pairs(request.size(), request.dimension());
    }

    private record Pairs(long size, int dimension) implements Design {
        @Override
        public Set<Guarantee> guarantees() {
            return Set.of(Guarantee.UNBIASED);
        }

        @Override
        public Replicate prepare(RandomKey key, Parallel parallel) {
            return (firstRow, rows, columns, offset) -> {
                for (int j = 0; j < dimension; j++) {
                    RandomKey stream = key.child(j);
                    for (int i = 0; i < rows; i++) {
                        long row = firstRow + i;
                        double u = stream.uniform(row / 2);
                        columns[j][offset + i] = row % 2 == 0 ? u : 1 - u;
                    }
                }
            };
        }
    }
}
