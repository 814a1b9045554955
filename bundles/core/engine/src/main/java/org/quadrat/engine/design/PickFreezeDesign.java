package org.quadrat.engine.design;

import java.util.List;
import java.util.Set;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.plugin.Plugins;
import org.quadrat.api.plugin.Spec;
import org.quadrat.api.sampler.Design;
import org.quadrat.api.sampler.Guarantee;
import org.quadrat.api.sampler.Parallel;
import org.quadrat.api.sampler.RandomKey;
import org.quadrat.api.sampler.Replicate;
import org.quadrat.api.sampler.WeightedDesign;
import org.quadrat.api.study.Sampling;
import org.quadrat.api.study.Settings;
import org.quadrat.engine.problem.JointDistribution;

/**
 * The design for Sobol' indices by pick-and-freeze (Saltelli and others 2010). Each point of a design in 2d dimensions
 * is split into two points A and B. They give the runs A and B, and then for each set of inputs in turn, A with those
 * coordinates taken from B.
 */
public record PickFreezeDesign(Design pairs, int dimension, List<List<Integer>> sets) implements Design {
    /**
     * Plans the design in 2d dimensions.
     *
     * @throws InvalidInputException if the sampler cannot make it, or its points have unequal weights
     */
    public static Plan pairs(JointDistribution inputs, Spec sampler, Settings settings, Plugins plugins) {
        Plan plan;
        try {
            plan = new Planner(plugins, new InputTransform.Cube(2 * inputs.size())).plan(sampler, settings);
        } catch (InvalidInputException e) {
            throw e.in("pairs of points take twice as many dimensions as there are inputs");
        }
        if (plan.design() instanceof WeightedDesign
                || plan.design().guarantees().isEmpty()) {
            throw new InvalidInputException(
                    plan.sampling().sampler()
                            + " does not cover the unit cube with equal weights, which pairs of points need; choose other options or another sampler");
        }
        return plan;
    }

    /** Returns the plan of the runs that come from the pairs. */
    public static Plan runs(Plan pairs, JointDistribution inputs, List<List<Integer>> sets) {
        if (sets.stream().flatMap(List::stream).anyMatch(j -> j < 0 || j >= inputs.size())) {
            throw new IllegalArgumentException(
                    "a set may hold only the places of the " + inputs.size() + " inputs, from 0");
        }
        Sampling sampling = pairs.sampling();
        PickFreezeDesign design = new PickFreezeDesign(pairs.design(), inputs.size(), sets);
        return Planner.checked(new Plan(
                new Sampling(
                        sampling.sampler().with("pairs", "true"),
                        design.size(),
                        sampling.replicates(),
                        sampling.seed()),
                design,
                new InputTransform.Plain(inputs),
                false,
                List.of(),
                new PointSource.Pairs(sampling.sampler(), sampling.n(), sets)));
    }

    @Override
    public long size() {
        return pairs.size() * (sets.size() + 2);
    }

    @Override
    public Set<Guarantee> guarantees() {
        return Set.of();
    }

    @Override
    public long preparationBytes() {
        return pairs.preparationBytes();
    }

    @Override
    public Replicate prepare(RandomKey key, Parallel parallel) {
        Replicate replicate = pairs.prepare(key, parallel);
        int group = sets.size() + 2;
        return (firstRow, rows, columns, offset) -> {
            int start = (int) (firstRow % group);
            double[][] points = new double[2 * dimension][(start + rows - 1) / group + 1];
            replicate.fill(firstRow / group, points[0].length, points, 0);
            for (int j = 0; j < dimension; j++) {
                for (int i = 0, pair = 0, place = start; i < rows; i++) {
                    columns[j][offset + i] = points[place == 1 ? dimension + j : j][pair];
                    if (++place == group) {
                        place = 0;
                        pair++;
                    }
                }
            }
            for (int i = 0; i < rows; i++) {
                int place = (start + i) % group;
                if (place >= 2) {
                    for (int j : sets.get(place - 2)) {
                        columns[j][offset + i] = points[dimension + j][(start + i) / group];
                    }
                }
            }
        };
    }
}
