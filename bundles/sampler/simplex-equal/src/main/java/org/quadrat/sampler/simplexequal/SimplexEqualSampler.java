package org.quadrat.sampler.simplexequal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Limits;
import org.quadrat.api.Note;
import org.quadrat.api.Wording;
import org.quadrat.api.plugin.Option;
import org.quadrat.api.plugin.Options;
import org.quadrat.api.sampler.Design;
import org.quadrat.api.sampler.DesignRequest;
import org.quadrat.api.sampler.Guarantee;
import org.quadrat.api.sampler.Parallel;
import org.quadrat.api.sampler.RandomKey;
import org.quadrat.api.sampler.Replicate;
import org.quadrat.api.sampler.Sampler;
import org.quadrat.lib.simplex.Arrangement;
import org.quadrat.lib.strata.Powers;
import org.quadrat.lib.strata.Strata;

/**
 * One point in each of k<sup>d</sup> equal subsimplices: Cheng and Davenport (1988), section 4.1, for any k. The cell
 * of c, a vector of intervals, holds the sorted (c + v)/k for sorted uniforms v. Drawing b elements of c at random
 * merges the cells into k<sup>d - b</sup>.
 */
@Component
public final class SimplexEqualSampler implements Sampler {
    private static final Option<Long> K =
            Option.whole("k", "Intervals on each axis (default: found from n)", 1, Limits.EVALUATIONS);
    private static final Option<Long> B =
            Option.whole("b", "Merge the cells into k^(d - b) (default: 0, or what n and k need)", 0, Limits.INPUTS);

    @Override
    public String name() {
        return "simplex-equal";
    }

    @Override
    public String summary() {
        return "For symmetric statistics: one point in each of k^d equal cells of the simplex";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(K, B, Arrangement.SORTED);
    }

    @Override
    public Design plan(DesignRequest request) {
        int d = request.dimension();
        Options options = request.options();
        if (options.find(B).orElse(0L) >= d) {
            throw new InvalidInputException(
                    "b must be less than the number of inputs, " + d + ", but is " + options.get(B));
        }
        int fixed = options.find(B).map(b -> d - b.intValue()).orElseGet(() -> fixed(request));
        long k = options.find(K)
                .orElseGet(() -> request.n().isPresent()
                        ? Powers.root(request.size(), fixed)
                        : Powers.nearestRoot(request.size(), fixed));
        long size = Powers.capped(k, fixed);
        if (size > Limits.EVALUATIONS) {
            throw new InvalidInputException("simplex-equal with k=" + k + " needs " + k + "^" + fixed
                    + " runs, beyond the limit of " + Limits.EVALUATIONS + "; lower k, or raise b");
        }
        if (request.n().isPresent() && size != request.size()) {
            long above = !options.has(K)
                    ? Powers.capped(k + 1, fixed)
                    : !options.has(B) && fixed < d && size < request.size() ? Powers.times(size, k) : 0;
            throw request.refuseSize(
                    "in " + Wording.count(d, "dimension") + (options.has(K) ? " with k=" + k : ""), size, above);
        }
        return new Subsimplices(size, k, fixed, d, Arrangement.of(options));
    }

    /** How many elements of c are not drawn at random, where b is not given. */
    private static int fixed(DesignRequest request) {
        Optional<Long> k = request.options().find(K);
        int fixed = request.dimension();
        if (k.isPresent() == request.n().isPresent()) {
            long most = request.n().orElse(4 * DesignRequest.USUAL_SIZE);
            while (fixed > 1 && Powers.capped(k.orElse(2L), fixed) > most) {
                fixed--;
            }
        }
        return fixed;
    }

    private record Subsimplices(long size, long k, int fixed, int dimension, Arrangement arrangement)
            implements Design {
        @Override
        public Set<Guarantee> guarantees() {
            return arrangement.keeping(Set.of(Guarantee.UNBIASED));
        }

        @Override
        public List<Note> notes() {
            return Stream.concat(
                            arrangement.notes().stream(),
                            Stream.of(
                                    Note.info("The cells are those of k=" + k + " and b=" + (dimension - fixed) + ".")))
                    .toList();
        }

        @Override
        public Replicate prepare(RandomKey key, Parallel parallel) {
            Strata strata = new Strata(k);
            RandomKey jitter = key.child(0);
            RandomKey merged = key.child(1);
            return (firstRow, rows, columns, offset) -> {
                long[] uniforms = new long[dimension];
                arrangement.fill(
                        (row, point) -> {
                            for (int j = 0; j < dimension; j++) {
                                uniforms[j] = jitter.bits(row * dimension + j) >>> 1;
                            }
                            Arrays.sort(uniforms);
                            long digits = row;
                            for (int j = 0; j < dimension; j++, digits /= k) {
                                point[j] = strata.point(
                                        j < fixed ? digits % k : merged.below(row * dimension + j, k),
                                        uniforms[j] << 1);
                            }
                        },
                        key.child(2),
                        firstRow,
                        rows,
                        columns,
                        offset);
            };
        }
    }
}
