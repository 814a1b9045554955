package org.quadrat.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.RunFailedException;
import org.quadrat.api.plugin.Plugins;
import org.quadrat.api.plugin.Spec;
import org.quadrat.api.study.Comparison;
import org.quadrat.api.study.CubeModel;
import org.quadrat.api.study.ExtendedDesign;
import org.quadrat.api.study.Progress;
import org.quadrat.api.study.Quadrat;
import org.quadrat.api.study.Result;
import org.quadrat.api.study.Sample;
import org.quadrat.api.study.Settings;
import org.quadrat.api.study.Study;
import org.quadrat.api.table.DataTable;
import org.quadrat.engine.design.DesignMatrix;
import org.quadrat.engine.design.InputTransform;
import org.quadrat.engine.design.Plan;
import org.quadrat.engine.design.Planner;
import org.quadrat.engine.execution.Workers;
import org.quadrat.engine.offline.DesignAugmentation;
import org.quadrat.engine.offline.OfflineAnalysis;
import org.quadrat.engine.problem.Problem;
import org.quadrat.engine.procedure.DefaultCubeModel;
import org.quadrat.engine.procedure.DefaultSample;
import org.quadrat.engine.procedure.EvaluationSession;
import org.quadrat.engine.procedure.Pilot;
import org.quadrat.engine.procedure.SequentialSampling;
import org.quadrat.engine.procedure.Tolerance;
import org.quadrat.engine.procedure.VarianceRatios;
import org.quadrat.engine.store.RunCache;
import org.quadrat.internal.RunStores;

/** Carries a study from its plug-ins to its result. It keeps nothing between calls. */
@Component
public final class Engine implements Quadrat {

    private final Plugins plugins;

    @Reference(cardinality = ReferenceCardinality.OPTIONAL, policy = ReferencePolicy.DYNAMIC)
    private volatile @Nullable RunStores stores;

    private volatile boolean stopped;

    @Activate
    public Engine(@Reference Plugins plugins) {
        this.plugins = plugins;
    }

    @Deactivate
    void deactivate() {
        stopped = true;
    }

    /** Every call starts here, since a bundle of a stopped framework can load no more classes. */
    private void requireRunning() {
        if (stopped) {
            throw new RunFailedException(ServiceCatalogue.STOPPED);
        }
    }

    @Override
    public Result run(Study study, Progress progress) {
        requireRunning();
        return runEach(study, List.of(study.settings().find(Settings.SAMPLER).orElseThrow()), progress)
                .get(0)
                .result();
    }

    @Override
    public Comparison compare(Study study, List<Spec> samplers, Progress progress) {
        requireRunning();
        if (samplers.size() < 2 || EvaluationSession.replicates(study.settings()) < 2) {
            throw new InvalidInputException(
                    "a comparison needs at least two samplers and two replicates, as in --sampler A --sampler B --replicates 1000");
        }
        return VarianceRatios.compare(runEach(study, samplers, progress));
    }

    private List<EvaluationSession.Outcome> runEach(Study study, List<Spec> samplers, Progress progress) {
        Problem problem = Problem.of(study, plugins);
        return RunCache.during(
                problem,
                plugins,
                Optional.ofNullable(stores),
                progress,
                (recording, settings) -> runEach(
                        problem,
                        samplers,
                        settings.withReplicates(EvaluationSession.replicates(settings)),
                        recording,
                        progress));
    }

    private List<EvaluationSession.Outcome> runEach(
            Problem problem, List<Spec> samplers, Settings settings, Optional<RunCache> recording, Progress progress) {
        if (Tolerance.of(settings).isEmpty()) {
            recording.ifPresent(store -> store.compareSize(settings, progress));
        }
        // Planning comes first, so that no pilot run is spent on a request that will be refused.
        List<Plan> plans = plan(problem, new InputTransform.Plain(problem.inputs()), samplers, settings);
        InputTransform space = Pilot.space(problem, settings, plugins, recording);
        plans = space.pilotRuns() == 0 ? plans : plan(problem, space, samplers, settings);
        List<EvaluationSession.Outcome> outcomes = new ArrayList<>();
        for (Plan plan : plans) {
            long before = outcomes.stream()
                    .mapToLong(outcome -> outcome.result().sampling().runs())
                    .sum();
            long after = plans.stream()
                    .skip(outcomes.size() + 1L)
                    .mapToLong(later -> later.sampling().runs())
                    .sum();
            outcomes.add(new EvaluationSession(problem, settings, plugins, recording)
                    .execute(plan, (done, total) -> progress.advanced(before + done, before + total + after)));
        }
        return outcomes;
    }

    private List<Plan> plan(Problem problem, InputTransform space, List<Spec> samplers, Settings settings) {
        Planner planner = new Planner(plugins, space);
        List<Plan> plans = Tolerance.of(settings).isPresent()
                ? SequentialSampling.firstPlans(
                        planner, samplers, settings, problem.response().isSlow())
                : planner.plan(samplers, settings);
        plans.forEach(plan -> Planner.requireAllowed(settings, plan.sampling()));
        return plans;
    }

    @Override
    public Result analyze(Study study, DataTable design, DataTable results) {
        requireRunning();
        return OfflineAnalysis.of(study, design, results, plugins);
    }

    @Override
    public ExtendedDesign extend(Study study, DataTable design, long more) {
        requireRunning();
        return new DesignAugmentation(study, design, plugins).of(more);
    }

    @Override
    public CubeModel onCube(Study study) {
        requireRunning();
        return new DefaultCubeModel(
                Problem.of(study, plugins),
                plugins,
                Optional.ofNullable(stores),
                Planner.seeded(study.settings()).find(Settings.SEED).orElseThrow());
    }

    @Override
    public Sample design(Study study) {
        requireRunning();
        if (study.settings().find(Settings.PILOT).orElse(0L) > 0) {
            throw new InvalidInputException(
                    "a pilot has to run the model, which a design does not; take pilot out of the study");
        }
        Problem problem = Problem.of(study, plugins);
        Settings settings = Planner.seeded(study.settings())
                .withReplicates(study.settings().find(Settings.REPLICATES).orElse(1L));
        Plan plan = new Planner(plugins, new InputTransform.Plain(problem.inputs()))
                .plan(List.of(settings.find(Settings.SAMPLER).orElseThrow()), settings)
                .get(0);
        Workers workers = Workers.of(settings, plugins);
        return new DefaultSample(
                new DesignMatrix(plan.plusNotes(study.notes()), problem.inputs(), workers.threads()), workers);
    }
}
