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
        Problem problem = Problem.of(study, plugins);
        Plan plan = new Planner(plugins, problem.inputs().size()).plan(study.settings(), USUAL_REPLICATES);
        return new Run(problem, plan, study.settings(), plugins)
                .execute(progress)
                .result();
    }

    @Override
    public Comparison compare(Study study, List<Spec> samplers, Progress progress) {
        Problem problem = Problem.of(study, plugins);
        List<Plan> plans =
                new Planner(plugins, problem.inputs().size()).planAlike(samplers, study.settings(), USUAL_REPLICATES);
        if (plans.size() < 2 || plans.get(0).sampling().replicates() < 2) {
            throw new InvalidInputException(
                    "a comparison needs at least two samplers and two replicates, as in --sampler A --sampler B --replicates 1000");
        }
        long total = plans.stream().mapToLong(plan -> plan.sampling().runs()).sum();
        List<Run.Outcome> outcomes = new ArrayList<>();
        for (Plan plan : plans) {
            long before = outcomes.stream()
                    .mapToLong(outcome -> outcome.result().evaluations())
                    .sum();
            outcomes.add(new Run(problem, plan, study.settings(), plugins)
                    .execute((done, ofThisRun) -> progress.advanced(before + done, total)));
        }
        return Ratios.compare(outcomes);
    }

    @Override
    public CubeModel onCube(Study study) {
        return new CubeProblem(
                Problem.of(study, plugins), Workers.of(study.settings(), plugins), Planner.seed(study.settings()));
    }

    @Override
    public Sample design(Study study) {
        Problem problem = Problem.of(study, plugins);
        Plan plan = new Planner(plugins, problem.inputs().size()).plan(study.settings(), 1);
        return new Points(plan, problem.inputs(), Workers.of(study.settings(), plugins));
    }
}
