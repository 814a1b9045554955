package org.quadrat.analysis.sensitivity;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Note;
import org.quadrat.api.RunFailedException;
import org.quadrat.api.Wording;
import org.quadrat.api.plugin.Spec;
import org.quadrat.api.report.Report;
import org.quadrat.api.study.CubeModel;
import org.quadrat.api.study.Evaluations;
import org.quadrat.api.study.RecordedRuns;
import org.quadrat.api.study.Sampling;
import org.quadrat.api.study.Study;

/** Estimates the indices from a pick-and-freeze design whose runs were made elsewhere. */
final class RecordedPairs {
    private RecordedPairs() {}

    static Report report(Study study, RecordedRuns recorded, PairLayout layout, double confidence) {
        InputSets sets = InputSets.among(layout.sets(), recorded.inputs());
        Evaluations runs = recorded.runs();
        int pairs = runs.runs() / layout.size();
        long perReplicate = recorded.n() / layout.size();
        int[] complete = IntStream.range(0, pairs)
                .filter(pair -> IntStream.range(0, layout.size())
                        .noneMatch(place -> runs.hasFailed(pair * layout.size() + place)))
                .toArray();
        if (complete.length == 0) {
            throw new RunFailedException("every pair has a run that failed");
        }

        List<Note> notes = new ArrayList<>(recorded.notes());
        boolean hasReplicates = perReplicate < pairs;
        // As in Blocks, a power of two of a sequence's pairs are evenly spread, and their differences overstate the
        // error.
        long perBlock = hasReplicates ? perReplicate : Integer.highestOneBit(Math.max(1, pairs / 16));
        if (!hasReplicates) {
            notes.add(
                    Note.info(
                            "The design has one replicate, so the intervals come from the differences between its consecutive blocks. For Sobol' points they are wider than they need be."));
        }
        if (complete.length < pairs) {
            notes.add(
                    Note.warning(
                            (pairs - complete.length) + " of " + pairs
                                    + " pairs had a run that failed, and were left out. The intervals do not include the bias that this brings."));
        }
        List<String> found = sets.namesWhere(set -> true);
        List<String> missing = InputSets.of(recorded.inputs()).namesWhere(set -> true).stream()
                .filter(name -> !found.contains(name))
                .toList();
        if (found.isEmpty()) {
            throw new InvalidInputException(
                    "the design varies inputs one by one that depend on each other, so it gives no Sobol' indices for this study");
        }
        if (!missing.isEmpty()) {
            notes.add(Note.info("The design has no runs for the indices of " + Wording.list(missing) + "."));
        }

        PairedIndices indices = new PairedIndices(recorded.outputs(), sets, confidence);
        for (int k = 0; k < recorded.outputs().size(); k++) {
            double[] output = runs.output(k);
            for (int pair : complete) {
                indices.receiver(Math.min(pair / perBlock, pairs / perBlock - 1) + 1)
                        .accept(k, layout.values(output, pair));
            }
        }
        notes.addAll(indices.notes());
        Sampling sampling =
                new Sampling(Spec.parse(Sampling.EXTERNAL), perReplicate, pairs / perReplicate, OptionalLong.empty());
        return SensitivityReport.of(
                study,
                new CubeModel.Pairs(sampling, runs.runs(), pairs - complete.length, notes),
                confidence,
                indices.indices());
    }
}
