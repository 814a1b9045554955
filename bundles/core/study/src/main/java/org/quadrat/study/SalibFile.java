package org.quadrat.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.quadrat.api.Note;
import org.quadrat.api.Origin;
import org.quadrat.api.Wording;
import org.quadrat.api.model.Input;
import org.quadrat.api.plugin.Spec;
import org.quadrat.api.study.Study;

/** SALib's parameter file: on each line a name, two numbers, and perhaps a group and a distribution. */
final class SalibFile {
    private static final List<String> FAMILIES = List.of("unif", "logunif", "norm", "lognorm", "triang", "weibull");

    private SalibFile() {}

    /** Whether a file that is not called .toml has nothing of TOML in it either. */
    static boolean isOne(Path file, List<String> lines) {
        return !file.toString().toLowerCase(Locale.ROOT).endsWith(".toml")
                && lines.stream().map(SalibFile::content).noneMatch(line -> line.startsWith("[") || line.contains("="));
    }

    private static String content(String line) {
        return Cells.trim(line.replaceFirst("#.*", ""));
    }

    static Study read(Path file, List<String> lines) {
        List<Input> inputs = new ArrayList<>();
        List<Note> notes = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            String line = content(lines.get(i));
            String delimiter = line.contains(";")
                    ? ";"
                    : line.contains("\t")
                            ? "\t"
                            : line.matches("[^,]*\\s[-+.\\d].*") || !line.contains(",") ? "\\s+" : ",";
            List<String> words = Stream.of(line.split(delimiter))
                    .map(word -> Cells.trim(word).replaceAll("^\"|\"$", ""))
                    .toList();
            Origin origin = new Origin(file + ":" + (i + 1), Path.of(""));
            if (words.stream().anyMatch(word -> !word.isEmpty())) {
                inputs.add(input(words, origin));
            }
            if (words.size() == 4
                    && FAMILIES.contains(words.get(3))
                    && !words.get(3).equals("unif")) {
                notes.add(Note.warning(origin.place() + ": the fourth column is the group, so " + words.get(0)
                        + " is uniform, as in SALib; for the distribution " + words.get(3) + ", write NA before it."));
            }
        }
        return Study.EMPTY.plusInputs(inputs).plusNotes(notes);
    }

    private static Input input(List<String> words, Origin origin) {
        double[] numbers = words.stream()
                .skip(1)
                .limit(2)
                .mapToDouble(word -> word.matches("[+-]?[1-9]\\d{0,2},\\d{3}")
                        ? Double.NaN
                        : new Cells().read(word, 0).orElse(Double.NaN))
                .toArray();
        if (words.size() < 3 || words.size() > 5 || Double.isNaN(numbers[0] + numbers[1])) {
            throw origin.error(
                    "this is neither TOML nor a line of a SALib parameter file, which has a name, two numbers with decimal points, and perhaps a group and a distribution");
        }
        String family = words.size() == 5 ? words.get(4) : "unif";
        Spec spec = switch (family) {
            case "unif", "logunif" ->
                Spec.parse(family + "orm", origin).with("min", numbers[0]).with("max", numbers[1]);
            case "norm" -> Spec.parse("normal", origin).with("mean", numbers[0]).with("sd", numbers[1]);
            case "lognorm" ->
                Spec.parse("lognormal", origin).with("meanlog", numbers[0]).with("sdlog", numbers[1]);
            case "triang" ->
                Spec.parse("triangular:min=0", origin)
                        .with("mode", numbers[0] * numbers[1])
                        .with("max", numbers[0]);
            case "weibull" ->
                Spec.parse("weibull", origin).with("shape", numbers[0]).with("scale", numbers[1]);
            default -> throw origin.error(Wording.unknown("SALib distribution", family, FAMILIES));
        };
        return new Input(words.get(0), spec);
    }
}
