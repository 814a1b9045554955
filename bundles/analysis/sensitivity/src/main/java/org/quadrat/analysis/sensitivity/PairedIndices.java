package org.quadrat.analysis.sensitivity;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrat.api.Heap;
import org.quadrat.api.Note;
import org.quadrat.api.Wording;
import org.quadrat.api.study.CubeModel;
import org.quadrat.api.study.EstimatedValue;
import org.quadrat.api.study.Interval;
import org.quadrat.api.study.SobolIndices;
import org.quadrat.lib.statistics.Student;

/** Collects the runs of a pick-and-freeze design for all outputs, and gives their indices with intervals and notes. */
final class PairedIndices {
    private final List<String> outputs;
    private final InputSets sets;
    private final double confidence;
    private final List<PairSums> sums;
    private final Map<Integer, Double> criticalValues = new HashMap<>();

    PairedIndices(List<String> outputs, InputSets sets, double confidence) {
        this.outputs = outputs;
        this.sets = sets;
        this.confidence = confidence;
        int count = sets.sets().size();
        Heap.require(
                PairSums.bytes(count) * outputs.size(),
                "keeping the sums of " + count + " inputs and " + outputs.size() + " outputs");
        sums = Stream.generate(() -> new PairSums(count)).limit(outputs.size()).toList();
    }

    /** Returns what takes the outputs of one replicate's pairs. */
    CubeModel.Groups receiver(long replicate) {
        return (output, values) -> sums.get(output).add(replicate, values);
    }

    List<OutputIndices> indices() {
        return IntStream.range(0, outputs.size())
                .mapToObj(k -> {
                    PairSums own = sums.get(k);
                    IntFunction<SobolIndices> ofSet =
                            set -> new SobolIndices(withInterval(own.first(set)), withInterval(own.total(set)));
                    return new OutputIndices(
                            outputs.get(k),
                            withInterval(own.variance()),
                            sets.ofInputs(ofSet),
                            sets.ofGroups(ofSet),
                            Optional.empty());
                })
                .toList();
    }

    private EstimatedValue withInterval(PairSums.Index index) {
        double halfWidth = index.groups() < 2
                ? Double.NaN
                : Math.max(
                        -Math.log((1 - confidence) / 2) * index.jump(),
                        index.error()
                                * criticalValues.computeIfAbsent(
                                        index.groups(), groups -> Student.criticalValue(confidence, groups - 1.0)));
        return new EstimatedValue(
                index.value(),
                Double.isFinite(index.error()) ? OptionalDouble.of(index.error()) : OptionalDouble.empty(),
                Double.isFinite(halfWidth + index.value())
                        ? Optional.of(new Interval(index.value() - halfWidth, index.value() + halfWidth))
                        : Optional.empty());
    }

    List<Note> notes() {
        return IntStream.range(0, outputs.size())
                .boxed()
                .flatMap(k -> notes(sums.get(k)).stream().map(note -> note.about(outputs.get(k))))
                .toList();
    }

    private List<Note> notes(PairSums own) {
        Optional<Note> rounding = own.roundingWarning();
        if (Double.isNaN(own.variance().value())) {
            return List.of(rounding.orElse(Sensitivity.NO_VARIANCE));
        }
        List<Note> notes = new ArrayList<>(rounding.stream().toList());
        if (own.hasRareExtremes()) {
            notes.add(
                    Note.info(
                            "its variance comes from rare extremes, so the intervals are widened for pairs that may have been missed."));
        }
        List<String> rare = sets.namesWhere(set -> own.changes(set) > 0 && own.changes(set) < PairSums.FEW);
        if (!rare.isEmpty()) {
            notes.add(Note.warning("these inputs changed it in fewer than " + PairSums.FEW
                    + " pairs, so their intervals may be too short or missing: " + Wording.list(rare)
                    + ". Use more runs."));
        }
        List<String> idle = sets.namesWhere(set -> own.changes(set) == 0);
        if (!idle.isEmpty()) {
            notes.add(Note.info("these inputs never changed it, so their indices are 0 unless they act rarely: "
                    + Wording.list(idle) + "."));
        }
        return notes;
    }
}
