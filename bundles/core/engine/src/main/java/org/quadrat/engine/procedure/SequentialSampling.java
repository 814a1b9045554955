package org.quadrat.engine.procedure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Note;
import org.quadrat.api.plugin.Spec;
import org.quadrat.api.sampler.Guarantee;
import org.quadrat.api.study.Progress;
import org.quadrat.api.study.Result;
import org.quadrat.api.study.Sampling;
import org.quadrat.api.study.Settings;
import org.quadrat.engine.design.Plan;
import org.quadrat.engine.design.Planner;
import org.quadrat.engine.estimation.Jump;
import org.quadrat.engine.estimation.JumpDetector;
import org.quadrat.engine.execution.Stopwatch;
import org.quadrat.engine.problem.ResponseFunction;
import org.quadrat.engine.summary.NestedRuns;
import org.quadrat.engine.summary.RetainedRuns;
import org.quadrat.engine.summary.RunSummary;

/**
 * Runs until a tolerance is met. It doubles the design while its sampler can go on and its outputs fit into memory, and
 * adds replicates otherwise. A tighter tolerance passes through the same runs, so a store serves it.
 */
public final class SequentialSampling {
    private static final long USUAL_REPLICATES = 16;
    private static final long FEWEST_REPLICATES = 10;
    private static final long FIRST_SIZE = 256;
    private static final long FIRST_SLOW_SIZE = 16;
    private static final long BUDGET = 100_000_000;
    private static final long SLOW_BUDGET = 10_000;

    /** Doubling n cuts the error by at most this (Owen 1997); a greater gain is luck. */
    private static final double BEST_GAIN = Math.sqrt(8);

    /** The first look has no earlier one to be checked against, and must meet the tolerance so many times over. */
    private static final double FIRST_MARGIN = 3;

    private static final int COMPLAINTS = 10;

    private final EvaluationSession run;
    private final Tolerance tolerance;
    private final Spec sampler;
    private final Stopwatch watch;
    private final Planner planner;
    private final NestedRuns stages;
    private final long budget;
    private Plan plan;
    private RunSummary harvest;
    private List<StoppingRule> verdicts = List.of();

    SequentialSampling(EvaluationSession run, Tolerance tolerance, Plan first, Progress progress) {
        this.run = run;
        this.tolerance = tolerance;
        plan = first;
        sampler = first.sampling().sampler();
        watch = new Stopwatch(progress);
        planner = new Planner(run.plugins(), first.space());
        stages = new NestedRuns(run.problem().response().outputCount());
        budget = run.settings()
                        .find(Settings.MAX_EVALUATIONS)
                        .orElse(run.problem().response().isSlow() ? SLOW_BUDGET : BUDGET)
                - first.space().pilotRuns();
        harvest = RunSummary.of(run.problem(), first, run.settings(), 0);
    }

    static long firstReplicates(Settings settings) {
        if (EvaluationSession.usesRegression(settings)) {
            throw new InvalidInputException(
                    "a tolerance needs error bars from replicates; leave out --error regression");
        }
        return Math.max(FEWEST_REPLICATES, settings.find(Settings.REPLICATES).orElse(USUAL_REPLICATES));
    }

    /** Unless n is given, a small start that the evaluations allow, or else the samplers' usual sizes. */
    public static List<Plan> firstPlans(Planner planner, List<Spec> samplers, Settings settings, boolean slow) {
        if (settings.has(Settings.N)) {
            return planner.plan(samplers, settings);
        }
        long affordable = (settings.find(Settings.MAX_EVALUATIONS).orElse(BUDGET)
                        - settings.find(Settings.PILOT).orElse(0L))
                / firstReplicates(settings);
        try {
            return planner.plan(
                    samplers,
                    settings.withN(Long.highestOneBit(
                            Math.max(1, Math.min(affordable, slow ? FIRST_SLOW_SIZE : FIRST_SIZE)))));
        } catch (InvalidInputException notThatSize) {
            return planner.plan(samplers, settings);
        }
    }

    public EvaluationSession.Outcome execute() {
        Optional<Plan> doubled = doubled();
        if (doubled.isPresent()) {
            runRows(plan);
        } else {
            run.evaluate(run.points(plan), 0, harvest.collector(), watch);
        }
        judge((output, reach) -> FIRST_MARGIN * reach);
        while (!isMet() && doubled.isPresent() && doubled.get().sampling().runs() <= budget) {
            Plan added = doubled.get().after(plan.sampling().n());
            plan = doubled.get();
            harvest = RunSummary.of(run.problem(), plan, run.settings(), 0);
            runRows(added);
            List<StoppingRule> earlier = verdicts;
            judge((output, reach) -> earlier.get(output).scattered() / BEST_GAIN);
            doubled = isMet() ? Optional.empty() : doubled();
        }
        while (!isMet()
                && doubled.isEmpty()
                && plan.sampling().runs() + plan.sampling().n() <= budget) {
            runReplicates();
            judge((output, reach) -> reach);
        }
        return conclude();
    }

    /** Independent points gain nothing from it that replicates would not give in finer steps. */
    private Optional<Plan> doubled() {
        return plan.guarantees(Guarantee.INDEPENDENT)
                        || !stages.canHold(2 * plan.sampling().runs())
                ? Optional.empty()
                : planner.grown(plan, 2 * plan.sampling().n());
    }

    private void runRows(Plan added) {
        long before = added.runsBefore();
        run.evaluate(
                run.points(added),
                0,
                stages.next(added.sampling()),
                (done, total) -> watch.advanced(before + done, before + total));
        stages.replay(plan.sampling(), harvest.collector());
    }

    private void runReplicates() {
        long before = plan.sampling().replicates();
        double shortfall =
                verdicts.stream().mapToDouble(StoppingRule::shortfall).max().orElseThrow();
        plan = plan.withReplicates(Math.min(budget / plan.sampling().n(), (long)
                Math.ceil((double) before * Math.max(1.1, Math.min(2, shortfall)))));
        run.evaluate(run.points(plan), before, harvest.collector(), watch);
    }

    private interface LeastReach {
        double of(int output, double shown);
    }

    /** The search for jumps is costly, and so waits until nothing else stands in the way. */
    private void judge(LeastReach least) {
        harvest.tally().requireSomeRun();
        judge(least, (index, output) -> Jump.Search.NONE);
        if (isMet() && !plan.guarantees(Guarantee.INDEPENDENT)) {
            judge(
                    least,
                    new JumpDetector(new RetainedRuns(run.problem(), run.points(plan), harvest), harvest.tally())::in);
        }
    }

    private void judge(LeastReach least, BiFunction<Integer, String, Jump.Search> searches) {
        List<ResponseFunction.Output> outputs = run.problem().response().outputs();
        verdicts = IntStream.range(0, outputs.size())
                .mapToObj(k -> StoppingRule.of(
                        outputs.get(k),
                        harvest.tally().output(k),
                        searches.apply(k, outputs.get(k).name()),
                        run.confidence(),
                        tolerance,
                        shown -> least.of(k, shown)))
                .toList();
    }

    private boolean isMet() {
        return verdicts.stream().allMatch(StoppingRule::isMet);
    }

    private EvaluationSession.Outcome conclude() {
        Sampling last = plan.sampling();
        List<Note> notes = new ArrayList<>();
        if (!isMet()) {
            notes.add(Note.warning("The tolerance was not reached: the next step would pass the maximum of "
                    + (budget + plan.space().pilotRuns()) + " evaluations."));
            verdicts.stream()
                    .filter(verdict -> !verdict.isMet())
                    .limit(COMPLAINTS)
                    .forEach(verdict -> notes.add(verdict.complaint(tolerance)));
        }
        if (!last.sampler().equals(sampler)) {
            notes.add(Note.info("The design grew by doubling; its points are those of " + last.sampler() + "."));
        }
        Plan reported = plan.shownAs(sampler).plusNotes(notes);
        return new ResultBuilder(run, reported, run.points(plan), harvest)
                .of(isMet() ? Result.Ending.TOLERANCE_REACHED : Result.Ending.OUT_OF_EVALUATIONS, watch);
    }
}
