package org.quadrat.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.quadrat.api.Note;
import org.quadrat.api.RunFailedException;
import org.quadrat.api.plugin.Plugins;
import org.quadrat.api.sampler.Guarantee;
import org.quadrat.api.study.Estimate;
import org.quadrat.api.study.Progress;
import org.quadrat.api.study.Result;
import org.quadrat.api.study.Settings;

/** One plan of one problem, from its points to its result. */
record Run(Problem problem, Plan plan, Settings settings, Plugins plugins) {
    /** A result, with the sums behind it. */
    record Outcome(Result result, Tally tally) {}

    Outcome execute(Progress progress) {
        List<Response.Output> outputs = problem.response().outputs();

        long start = System.nanoTime();
        Workers workers = Workers.of(settings, plugins);
        boolean skipFailures = settings.find(Settings.ON_FAILURE).orElseThrow().equals("skip");
        Tally tally = new Tally(outputs.size(), plan.sampling().n());
        new Evaluation<>(new Points(plan, problem.inputs(), workers), problem.response(), skipFailures, progress, tally)
                .run(workers);
        double seconds = (double) (System.nanoTime() - start) / 1e9;
        if (tally.output(0).scatter().count() == 0) {
            throw new RunFailedException(
                    "every run failed, so there is nothing to estimate. The first: " + tally.firstFailure());
        }
        List<Note> notes = notes(tally);
        double confidence = settings.find(Settings.CONFIDENCE).orElseThrow();
        Inference inference = new Inference(confidence, plan.guarantees(Guarantee.INDEPENDENT), notes);
        Map<String, Estimate> estimates = new LinkedHashMap<>();
        for (int k = 0; k < outputs.size(); k++) {
            estimates.put(outputs.get(k).name(), inference.estimate(outputs.get(k), tally.output(k)));
        }
        return new Outcome(
                new Result(plan.sampling(), confidence, tally.runs(), tally.failed(), seconds, estimates, notes),
                tally);
    }

    private List<Note> notes(Tally tally) {
        List<Note> notes = new ArrayList<>(plan.design().notes());
        if (!plan.guarantees(Guarantee.UNBIASED)) {
            notes.add(Note.warning("The intervals do not include the bias of "
                    + plan.sampling().sampler() + "."));
        }
        notes.addAll(problem.inputs().notes());
        if (tally.failed() > 0) {
            notes.add(Note.warning(tally.failed() + " of " + tally.runs()
                    + " runs failed and were left out of every output. The estimates are biased unless runs fail at random, and the intervals do not include that bias. The first: "
                    + tally.firstFailure()));
        }
        if (tally.runs() - tally.failed() == 1) {
            notes.add(Note.warning("One run gives no error bar and no standard deviation."));
        } else if (tally.output(0).scatter().count() == 1 && !plan.guarantees(Guarantee.INDEPENDENT)) {
            notes.add(
                    Note.warning(
                            "There is no error bar: the runs of one replicate of "
                                    + plan.sampling().sampler().name()
                                    + " are not independent, so their spread says nothing about the error. Use --replicates 5 or more."));
        }
        return notes;
    }
}
