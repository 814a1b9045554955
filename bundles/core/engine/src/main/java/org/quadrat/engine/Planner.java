package org.quadrat.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.ThreadLocalRandom;
import org.quadrat.api.Heap;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Limits;
import org.quadrat.api.RunFailedException;
import org.quadrat.api.Wording;
import org.quadrat.api.plugin.Blame;
import org.quadrat.api.plugin.Options;
import org.quadrat.api.plugin.Plugins;
import org.quadrat.api.plugin.Spec;
import org.quadrat.api.sampler.AutoCandidate;
import org.quadrat.api.sampler.Design;
import org.quadrat.api.sampler.DesignRequest;
import org.quadrat.api.sampler.Sampler;
import org.quadrat.api.study.Sampling;
import org.quadrat.api.study.Settings;

/** Chooses the sampler, the size and the seed. */
final class Planner {
    /** Fresh seeds stay below this, so that every JSON reader keeps them exact. */
    private static final long SEEDS = 1L << 53;

    private final Plugins plugins;
    private final int dimension;

    private record Choice(Spec sampler, Design design) {}

    Planner(Plugins plugins, int dimension) {
        this.plugins = plugins;
        this.dimension = dimension;
    }

    static long seed(Settings settings) {
        return settings.find(Settings.SEED)
                .orElseGet(() -> ThreadLocalRandom.current().nextLong(SEEDS));
    }

    Plan plan(Settings settings, long usualReplicates) {
        return planAlike(List.of(settings.find(Settings.SAMPLER).orElseThrow()), settings, usualReplicates)
                .get(0);
    }

    /** Plans with one seed and, where there is one that suits them all, one size. */
    List<Plan> planAlike(List<Spec> samplers, Settings settings, long usualReplicates) {
        OptionalLong n = settings.find(Settings.N).map(OptionalLong::of).orElse(OptionalLong.empty());
        List<Choice> own = samplers.stream().map(sampler -> choose(sampler, n)).toList();
        List<Long> sizes =
                own.stream().map(choice -> choice.design().size()).distinct().toList();
        List<Choice> choices = sizes.size() < 2
                ? own
                : sizes.stream()
                        .flatMap(size -> allAt(samplers, size).stream())
                        .findFirst()
                        .orElse(own);
        long replicates = settings.find(Settings.REPLICATES).orElse(usualReplicates);
        long seed = seed(settings);
        return choices.stream()
                .map(choice -> checked(new Plan(
                        new Sampling(choice.sampler(), choice.design().size(), replicates, seed), choice.design())))
                .toList();
    }

    private Optional<List<Choice>> allAt(List<Spec> samplers, long size) {
        try {
            return Optional.of(samplers.stream()
                    .map(sampler -> choose(sampler, OptionalLong.of(size)))
                    .toList());
        } catch (InvalidInputException refused) {
            return Optional.empty();
        }
    }

    private Choice choose(Spec spec, OptionalLong n) {
        try {
            if (!spec.name().equals(Settings.AUTO)) {
                return design(plugins.find(Sampler.ROLE, spec), spec, n);
            }
            Options.of(List.of(), spec);
            return best(n);
        } catch (InvalidInputException e) {
            throw e.in(spec.origin().place());
        }
    }

    private Choice best(OptionalLong n) {
        record Ranked(Sampler sampler, Spec spec, int rank) {}
        List<Ranked> ranked = new ArrayList<>();
        for (Sampler sampler : plugins.all(Sampler.ROLE)) {
            if (sampler instanceof AutoCandidate candidate) {
                Spec spec = Spec.parse(sampler.name());
                ranked.add(new Ranked(
                        sampler,
                        spec,
                        Blame.of(Sampler.ROLE, spec.name()).call(() -> candidate.rank(request(sampler, spec, n)))));
            }
        }
        ranked.removeIf(each -> each.rank() < 0);
        ranked.sort(Comparator.comparingInt(Ranked::rank).reversed());
        List<String> refusals = new ArrayList<>();
        for (Ranked each : ranked) {
            try {
                return design(each.sampler(), each.spec(), n);
            } catch (InvalidInputException e) {
                refusals.add("; " + e.getMessage());
            }
        }
        throw new InvalidInputException(
                "auto found no sampler that fits, so name one with --sampler" + String.join("", refusals));
    }

    private DesignRequest request(Sampler sampler, Spec spec, OptionalLong n) {
        return new DesignRequest(dimension, n, Options.of(sampler.options(), spec), plugins);
    }

    private Choice design(Sampler sampler, Spec spec, OptionalLong n) {
        Blame blame = Blame.of(Sampler.ROLE, spec.name());
        Design design = blame.call(() -> sampler.plan(request(sampler, spec, n)));
        if (design.size() < 1 || design.size() != n.orElse(design.size())) {
            throw new RunFailedException(
                    blame.who() + " planned " + design.size() + " points, which is not the size asked for");
        }
        return new Choice(spec, design);
    }

    private static Plan checked(Plan plan) {
        Sampling sampling = plan.sampling();
        if (sampling.n() > Limits.EVALUATIONS / sampling.replicates()) {
            throw new InvalidInputException(Wording.count(sampling.replicates(), "replicate") + " of " + sampling.n()
                    + " points are beyond the limit of " + Limits.EVALUATIONS + " evaluations; lower n or replicates");
        }
        Heap.require(
                plan.design().preparationBytes(),
                "one replicate of " + sampling.sampler() + " with " + sampling.n() + " points");
        return plan;
    }
}
