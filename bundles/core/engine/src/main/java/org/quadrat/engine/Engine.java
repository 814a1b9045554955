package org.quadrat.engine;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.plugin.Plugins;
import org.quadrat.api.plugin.Spec;
import org.quadrat.api.study.Comparison;
import org.quadrat.api.study.CubeModel;
import org.quadrat.api.study.Progress;
import org.quadrat.api.study.Quadrat;
import org.quadrat.api.study.Result;
import org.quadrat.api.study.Sample;
import org.quadrat.api.study.Settings;
import org.quadrat.api.study.Study;

/** Carries a study from its plug-ins to its result. It keeps nothing between calls. */
@Component
public final class Engine implements Quadrat {
    private static final long USUAL_REPLICATES = 10;

    private final Plugins plugins;

    @Activate
    public Engine(@Reference Plugins plugins) {
        this.plugins = plugins;
    }

    @Override
    public Result run(Study study, Progress progress) {
        return runEach(study, List.of(study.settings().find(Settings.SAMPLER).orElseThrow()), progress)
                .get(0)
                .result();
    }

    @Override
    public Comparison compare(Study study, List<Spec> samplers, Progress progress) {
        if (samplers.size() < 2 || replicates(study.settings()) < 2) {
            throw new InvalidInputException(
                    "a comparison needs at least two samplers and two replicates, as in --sampler A --sampler B --replicates 1000");
        }
        return Ratios.compare(runEach(study, samplers, progress));
    }

    private static long replicates(Settings settings) {
        return settings.find(Settings.REPLICATES).orElse(Run.usesRegression(settings) ? 1 : USUAL_REPLICATES);
    }

    private List<Run.Outcome> runEach(Study study, List<Spec> samplers, Progress progress) {
        Problem problem = Problem.of(study, plugins);
        Settings settings = Planner.seeded(study.settings()).withReplicates(replicates(study.settings()));
        // Planning comes first, so that no pilot run is spent on a request that will be refused.
        List<Plan> plans = new Planner(plugins, new Space.Plain(problem.inputs())).plan(samplers, settings);
        Space space = Pilot.space(problem, settings, plugins);
        plans = space.pilotRuns() == 0 ? plans : new Planner(plugins, space).plan(samplers, settings);
        long total = plans.stream().mapToLong(plan -> plan.sampling().runs()).sum();
        List<Run.Outcome> outcomes = new ArrayList<>();
        for (Plan plan : plans) {
            long before = outcomes.stream()
                    .mapToLong(outcome -> outcome.result().sampling().runs())
                    .sum();
            outcomes.add(new Run(problem, plan, settings, plugins)
                    .execute((done, ofThisRun) -> progress.advanced(before + done, total)));
        }
        return outcomes;
    }

    @Override
    public CubeModel onCube(Study study) {
        return new CubeProblem(
                Problem.of(study, plugins),
                Workers.of(study.settings(), plugins),
                Planner.seeded(study.settings()).find(Settings.SEED).orElseThrow());
    }

    @Override
    public Sample design(Study study) {
        if (study.settings().find(Settings.PILOT).orElse(0L) > 0) {
            throw new InvalidInputException(
                    "a pilot has to run the model, which a design does not; take pilot out of the study");
        }
        Problem problem = Problem.of(study, plugins);
        Settings settings = Planner.seeded(study.settings())
                .withReplicates(study.settings().find(Settings.REPLICATES).orElse(1L));
        Plan plan = new Planner(plugins, new Space.Plain(problem.inputs()))
                .plan(List.of(settings.find(Settings.SAMPLER).orElseThrow()), settings)
                .get(0);
        return new Points(plan, problem.inputs(), Workers.of(settings, plugins));
    }
}
