package org.quadrat.integrand.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.quadrat.api.Wording;
import org.quadrat.integrand.command.printout.Lines;
import org.quadrat.integrand.command.printout.Numbers;
import org.quadrat.lib.process.RunFailure;

/** Reads the results file of Dakota's driver protocol. */
final class DakotaResults {
    private static final int WORDS_OF_A_FAILURE = 20;

    private DakotaResults() {}

    /** Fails the run if the file starts with "fail", in any case. */
    static void checkNoFailure(Path file) throws IOException, RunFailure {
        List<String> words = words(file, WORDS_OF_A_FAILURE);
        if (!words.isEmpty() && words.get(0).regionMatches(true, 0, "fail", 0, 4)) {
            throw new RunFailure("the driver reports " + Wording.quote(String.join(" ", words)));
        }
    }

    /** Returns the value of each output. They stand in order, each with a label or none. */
    static double[] read(Path file, List<String> outputs) throws IOException, RunFailure {
        List<String> words = words(file, 2 * outputs.size());
        double[] values = new double[outputs.size()];
        int next = 0;
        for (int k = 0; k < values.length; k++) {
            String name = outputs.get(k);
            if (next == words.size()) {
                throw new RunFailure("its results file has no number for " + name);
            }
            values[k] = Numbers.of(name, words.get(next++));
            if (next < words.size() && isLabel(words.get(next))) {
                String label = words.get(next++);
                if (!label.equals(name)
                        && outputs.stream().anyMatch(other -> !other.equals(name) && other.equalsIgnoreCase(label))) {
                    throw new RunFailure("its results file has " + label + " where " + name
                            + " belongs; list the outputs in the driver's order");
                }
            }
        }
        if (next < words.size()) {
            throw new RunFailure("its results file has more than the " + Wording.count(values.length, "output") + " "
                    + Wording.list(outputs));
        }
        return values;
    }

    /** Asterisks are no label: they stand for a number that was too wide for its field. */
    private static boolean isLabel(String word) {
        return Numbers.parse(word).isEmpty() && !word.startsWith("**");
    }

    /** Returns the first words of a file: more than {@code enough} if it has more. */
    private static List<String> words(Path file, int enough) throws IOException {
        List<String> words = new ArrayList<>();
        Lines.each(file, line -> {
            if (!line.text().isEmpty() && words.size() <= enough) {
                words.addAll(List.of(line.text().split("\\s+", -1)));
            }
        });
        return words;
    }
}
