package org.quadrat.integrand.command.printout;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.quadrat.api.Note;
import org.quadrat.lib.process.RunFailure;

/**
 * Reads outputs whose place the study does not give: by their names where the program prints those, and otherwise in
 * order. Where a printout can be read in two ways, it warns or fails the run. Thread-safe.
 */
public final class Printout {
    static final String REMEDY = "Print each output as name = value, or say where it is under [model.find].";

    /** The line that an output was taken from, and what such lines have in common from run to run. */
    private record Origin(String kind, Line line) {}

    private final Names names;
    private final Map<String, Origin> origins = new ConcurrentHashMap<>();

    public Printout(List<String> outputs) {
        names = new Names(outputs);
    }

    static RunFailure cutShort(String what) {
        return new RunFailure(what + " is not closed, so the program's output has been cut short");
    }

    /**
     * Returns the value of each output in a file.
     *
     * @throws RunFailure if one is missing, is no number, or may be in either of two places
     */
    public double[] read(Path file, Doubts doubts) throws IOException, RunFailure {
        Scan scan = Scan.of(file, names);
        Optional<List<Unnamed.Value>> inOrder = scan.unnamed().values();
        return inOrder.isPresent() && !namesPrevail(scan, inOrder.get().get(0).line())
                ? inOrder(scan, inOrder.get(), doubts)
                : byName(scan, doubts);
    }

    /** Returns whether an output has a plain name = value, or each has its name at or after the first bare number. */
    private boolean namesPrevail(Scan scan, Line firstNumber) {
        return names.outputs().stream().anyMatch(output -> scan.of(output).hasPlain())
                || names.outputs().stream()
                        .allMatch(output -> scan.of(output)
                                .best()
                                .filter(sighting -> sighting.line().number() >= firstNumber.number())
                                .filter(sighting ->
                                        sighting.isClear() || scan.unnamed().holds(sighting.line()))
                                .isPresent());
    }

    private double[] inOrder(Scan scan, List<Unnamed.Value> found, Doubts doubts) throws RunFailure {
        double[] values = new double[found.size()];
        for (int k = 0; k < values.length; k++) {
            String output = names.outputs().get(k);
            Unnamed.Value value = found.get(k);
            values[k] = Numbers.of(output, value.word());
            Candidates candidates = scan.of(output);
            Optional<Sighting> rival = candidates
                    .best()
                    .or(() -> candidates
                            .last()
                            .filter(last -> last.line().number() > value.line().number()))
                    .filter(sighting -> !sighting.agreesWith(value.word()));
            Optional<Sighting> inRow =
                    candidates.best().filter(sighting -> scan.unnamed().holds(sighting.line()));
            if (inRow.isPresent()) {
                doubts.add("header", partHeader(inRow.get()));
            } else {
                rival.ifPresent(other -> doubts.add("rival of " + output, unnamedRival(value, other, "the first")));
            }
            compareWithOtherRuns(output, new Origin("in order", value.line()), doubts);
            scan.vectors().lostDigits(value.line()).ifPresent(note -> doubts.add("digits", note));
        }
        scan.unnamed().check(doubts);
        return values;
    }

    private double[] byName(Scan scan, Doubts doubts) throws RunFailure {
        boolean hasPlain =
                names.outputs().stream().anyMatch(name -> scan.of(name).hasPlain());
        Optional<List<Unnamed.Value>> others = scan.afterLastName()
                .values()
                .or(() -> hasPlain ? Optional.empty() : scan.unnamed().values());
        double[] values = new double[names.outputs().size()];
        for (int k = 0; k < values.length; k++) {
            String output = names.outputs().get(k);
            Sighting chosen = scan.of(output).best().orElseThrow(() -> missing(scan, output));
            scan.of(output).checkRivals(chosen, doubts);
            values[k] = value(chosen);
            compareWithOtherRuns(output, new Origin(chosen.kind(), chosen.line()), doubts);
            scan.vectors().lostDigits(chosen.line()).ifPresent(note -> doubts.add("digits", note));
            if (others.isPresent() && others.get().stream().noneMatch(other -> chosen.agreesWith(other.word()))) {
                doubts.add("rival of " + output, unnamedRival(others.get().get(k), chosen, "the second"));
            }
        }
        return values;
    }

    /**
     * Warns if an output was in another kind of place in another run. A run that stops early may print only "initial y
     * = 1", which would be passed over if "y = 2" followed.
     */
    private void compareWithOtherRuns(String output, Origin origin, Doubts doubts) {
        Origin first = origins.putIfAbsent(output, origin);
        if (first != null && !first.kind().equals(origin.kind())) {
            doubts.add(
                    "origin of " + output,
                    Note.warning(
                                    "its value was taken from " + first.line().shown()
                                            + ", in one run, but from "
                                            + origin.line().shown()
                                            + ", in another, which may be a different quantity. Say where it is under [model.find], so that a run without it fails.")
                            .about(output));
        }
    }

    private static double value(Sighting sighting) throws RunFailure {
        try {
            return Numbers.of(sighting.output(), sighting.word());
        } catch (RunFailure failure) {
            throw new RunFailure(failure.getMessage() + " (" + sighting.line().shown() + ")");
        }
    }

    private static Note partHeader(Sighting named) {
        return Note.warning("The numbers in " + named.line().shown()
                + ", were taken in the order of the outputs, since the text above them names " + named.output()
                + " but not every output. If that text is a header, give each output's place under [model.find], as in "
                + named.advice());
    }

    private static Note unnamedRival(Unnamed.Value value, Sighting named, String taken) {
        return Note.warning("its value may be the number without a name in "
                        + value.line().shown() + ", or the one in "
                        + named.line().shown() + "; " + taken
                        + " was taken. Say which is meant under [model.find]: write "
                        + named.advice() + " for the second, or give a pattern for the first.")
                .about(named.output());
    }

    private RunFailure missing(Scan scan, String output) {
        Optional<Sighting> near = scan.of(output).last();
        if (near.isPresent()) {
            String line = near.get().line().shown();
            return new RunFailure("the program gave no " + output + " = value"
                    + (near.get().form() == Sighting.Form.COLUMN
                            ? ", but a table with several under " + line + ". To have them all, declare " + output
                                    + " under [series]. For the last row"
                            : ". If it is in " + line)
                    + ", write under [model.find]: " + near.get().advice());
        }
        boolean hasOtherName =
                names.outputs().stream().anyMatch(name -> scan.of(name).best().isPresent());
        return new RunFailure("the program gave "
                + (hasOtherName ? "no " + output + " = value" : scan.unnamed().mismatch())
                + "; it should print just the outputs, with decimal points, or each as name = value."
                + " Otherwise name its file under results, or say where each is under [model.find], as in "
                + Advice.entry(output, Advice.key("anchor", "TEXT BEFORE IT")));
    }
}
