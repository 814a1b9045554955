package org.quadrat.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.quadrat.api.Note;
import org.quadrat.api.model.Input;
import org.quadrat.api.plugin.Plugin;
import org.quadrat.api.plugin.Plugins;
import org.quadrat.api.plugin.Spec;
import org.quadrat.api.study.Estimate;
import org.quadrat.api.study.Quadrat;
import org.quadrat.api.study.Result;
import org.quadrat.api.study.Settings;
import org.quadrat.api.study.Study;
import org.quadrat.distribution.standard.StandardFamilies;
import org.quadrat.integrand.expsum.ExpSum;
import org.quadrat.integrand.ishigami.Ishigami;
import org.quadrat.runner.threads.ThreadsRunner;
import org.quadrat.sampler.lhs.LatinHypercubeSampler;
import org.quadrat.sampler.random.RandomSampler;
import org.quadrat.sampler.sobol.SobolSampler;
import org.quadrat.sampler.stratified.StratifiedSampler;

/** An engine with the built-in plug-ins, and no framework. */
final class Fixtures {
    static final Quadrat QUADRAT = engine();

    private Fixtures() {}

    static Quadrat engine(Plugin... more) {
        return new Engine(plugins(more));
    }

    static Plugins plugins(Plugin... more) {
        List<Plugin> plugins = new ArrayList<>(List.of(
                new RandomSampler(),
                new StratifiedSampler(),
                new LatinHypercubeSampler(),
                new SobolSampler(),
                new ExpSum(),
                new Ishigami(),
                new ThreadsRunner()));
        plugins.addAll(StandardFamilies.all());
        plugins.addAll(List.of(more));
        return Plugins.of(plugins.toArray(Plugin[]::new));
    }

    static Settings settings(String sampler, long n, long replicates) {
        return Settings.NONE
                .withSampler(sampler)
                .withN(n)
                .withReplicates(replicates)
                .withSeed(1);
    }

    static Study integrand(String spec) {
        return Study.EMPTY.withIntegrand(Spec.parse(spec));
    }

    /** The output y, of x1 and x2 on the unit square. */
    static Study formula(String text) {
        return Study.EMPTY.plusInputs(Input.unitCube(2)).plusFormula("y", text);
    }

    static Result run(Study study, String sampler, long n, long replicates) {
        return QUADRAT.run(study.withSettings(settings(sampler, n, replicates)));
    }

    /** One result for each of the first so many seeds. */
    static List<Result> runs(Study study, Settings settings, int seeds) {
        return LongStream.range(0, seeds)
                .parallel()
                .mapToObj(seed ->
                        QUADRAT.run(study.withSettings(settings.withSeed(seed).with(Settings.THREADS, 1L))))
                .toList();
    }

    static String notes(Result result) {
        return result.notes().stream().map(Note::text).collect(Collectors.joining("\n"));
    }

    /** Asserts that a mean is within 4.5 of its standard errors of the truth; it should have 30 replicates or more. */
    static void assertMean(Estimate estimate, double truth) {
        assertThat(estimate.mean())
                .isCloseTo(truth, within(4.5 * estimate.standardError().orElseThrow()));
    }
}
