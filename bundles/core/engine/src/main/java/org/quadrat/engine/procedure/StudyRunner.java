package org.quadrat.engine.procedure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.quadrat.api.plugin.Plugins;
import org.quadrat.api.plugin.Spec;
import org.quadrat.api.study.Progress;
import org.quadrat.api.study.Settings;
import org.quadrat.api.study.Study;
import org.quadrat.engine.design.InputTransform;
import org.quadrat.engine.design.PilotRotation;
import org.quadrat.engine.design.Plan;
import org.quadrat.engine.design.Planner;
import org.quadrat.engine.problem.Problem;
import org.quadrat.internal.RunStores;

/**
 * Carries out {@code run} and {@code compare}: it plans, spends the pilot's runs, and then samples with each sampler.
 */
public final class StudyRunner {
    private final EvaluationSession session;
    private final RunSettings settings;
    private final List<Spec> samplers;

    private StudyRunner(EvaluationSession session, RunSettings settings, List<Spec> samplers) {
        this.session = session;
        this.settings = settings;
        this.samplers = samplers;
    }

    /**
     * Runs a study under each of the samplers, in one session and with one seed, and returns their outcomes in order.
     */
    public static List<Outcome> run(
            Study study, List<Spec> samplers, Plugins plugins, Optional<RunStores> stores, Progress progress) {
        Problem problem = Problem.of(study, plugins);
        RunSettings settings = RunSettings.of(study.settings());
        try (EvaluationSession session =
                new EvaluationSession(problem, study.settings(), samplers, plugins, stores, progress)) {
            return new StudyRunner(session, settings, samplers).runEach();
        }
    }

    private List<Outcome> runEach() {
        if (settings.tolerance().isEmpty()) {
            session.settings().find(Settings.N).ifPresent(session::warnOfOtherSizes);
        }
        // Planning comes first, so that no pilot run is spent on a request that will be refused.
        List<Plan> plans = plan(new InputTransform.Plain(session.problem().inputs()));
        session.expect(session.settings().find(Settings.PILOT).orElse(0L) + runsOf(plans));
        Optional<PilotRotation> rotation = Pilot.run(session);
        if (rotation.isPresent()) {
            plans = plan(rotation.get());
        }
        List<Outcome> outcomes = new ArrayList<>();
        for (Plan plan : plans) {
            session.expect(session.evaluations() + runsOf(plans.subList(outcomes.size(), plans.size())));
            outcomes.add(
                    settings.tolerance().isPresent()
                            ? new SequentialSampling(session, settings, plan).run()
                            : FixedSizeSampling.run(session, settings, plan));
            session.resetCounts();
        }
        return outcomes;
    }

    private static long runsOf(List<Plan> plans) {
        return plans.stream().mapToLong(plan -> plan.sampling().runs()).sum();
    }

    private List<Plan> plan(InputTransform transform) {
        Planner planner = new Planner(session.plugins(), transform);
        Settings sized = session.settings().withReplicates(settings.replicates());
        List<Plan> plans = settings.tolerance().isPresent()
                ? SequentialSampling.firstPlans(
                        planner, samplers, sized, session.problem().response().isSlow())
                : planner.plan(samplers, sized);
        for (Plan plan : plans) {
            Planner.requireAllowed(sized, plan.sampling());
            settings.estimatorFor(plan, session);
        }
        return plans;
    }
}
