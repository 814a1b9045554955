package org.quadrat.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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

    private static final String BLANKS = "\\s+";

    /**
     * A line is split at the first of these that gives a name and two numbers, since a name may hold the later ones.
     */
    private static final List<String> DELIMITERS = List.of(";", "\t", ",", BLANKS);

    /** The cells of a line, and the pattern that separated them. */
    private record Line(List<String> words, String delimiter) {
        static Line split(String text, String delimiter) {
            Matcher cell = Pattern.compile("\\G *(?:\"([^\"]*)\"|'([^']*)'|(.*?)) *?(?:" + delimiter + "|$)")
                    .matcher(text);
            List<String> words = new ArrayList<>(cell.results()
                    .map(found -> Cells.trim(found.group(found.start(1) >= 0 ? 1 : found.start(2) >= 0 ? 2 : 3)))
                    .toList());
            while (!words.isEmpty() && words.get(words.size() - 1).isEmpty()) {
                words.remove(words.size() - 1);
            }
            return new Line(words, delimiter);
        }

        /** Returns NaN for a word that is no number, or whose comma or blank may mean something else. */
        double number(int index) {
            String word = words.get(index);
            return word.matches("[+-]?[1-9]\\d{0,2},\\d{3}") || (delimiter.equals(",") && word.contains(" "))
                    ? Double.NaN
                    : new Cells().read(word, 0).orElse(Double.NaN);
        }

        boolean isValid() {
            return words.size() >= 3 && words.size() <= 5 && !Double.isNaN(number(1)) && !Double.isNaN(number(2));
        }
    }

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
        Map<String, List<String>> groups = new LinkedHashMap<>();
        for (int i = 0; i < lines.size(); i++) {
            String text = content(lines.get(i));
            if (text.matches("[,;\"\\s]*")) {
                continue;
            }
            Origin origin = new Origin(file + ":" + (i + 1), Path.of(""));
            // A # starts a comment, unless the line only makes sense with it as part of the name.
            Line line = Stream.of(text, Cells.trim(lines.get(i)))
                    .flatMap(each -> DELIMITERS.stream().map(delimiter -> Line.split(each, delimiter)))
                    .filter(Line::isValid)
                    .findFirst()
                    .orElseThrow(
                            () -> origin.error(
                                    "this is neither TOML nor a line of a SALib parameter file, which has a name, two numbers with decimal points, and perhaps a group and a distribution"));
            inputs.add(input(line, origin));
            String name = line.words().get(0);
            String group = line.words().size() > 3 ? line.words().get(3) : "";
            groups.computeIfAbsent(group.isEmpty() || group.equals("NA") ? name : group, key -> new ArrayList<>())
                    .add(name);
            groupWarning(line).ifPresent(warning -> notes.add(Note.warning(origin.place() + ": " + warning)));
        }
        Study study = Study.EMPTY.plusInputs(inputs).plusNotes(notes);
        // As in SALib, an input without a group is one by itself, and there are no groups if all are in the same one.
        if (groups.size() > 1
                && groups.entrySet().stream()
                        .anyMatch(group -> !group.getValue().equals(List.of(group.getKey())))) {
            for (Map.Entry<String, List<String>> group : groups.entrySet()) {
                study = study.plusGroup(group.getKey(), group.getValue());
            }
        }
        return study;
    }

    /** Returns a warning if the fourth column, which is always the group, seems to be meant as something else. */
    private static Optional<String> groupWarning(Line line) {
        List<String> words = line.words();
        if (words.size() == 4
                && FAMILIES.contains(words.get(3))
                && !words.get(3).equals("unif")) {
            return Optional.of("the fourth column is the group, so " + words.get(0)
                    + " is uniform, as in SALib; for the distribution " + words.get(3) + ", write NA before it.");
        }
        if (words.size() > 3 && line.delimiter().equals(BLANKS) && !Double.isNaN(line.number(3))) {
            return Optional.of(words.get(0) + " is given the numbers " + words.get(1) + " and " + words.get(2)
                    + ", and " + words.get(3) + " is its group, as in SALib. If its name is "
                    + Wording.quote(words.get(0) + " " + words.get(1))
                    + ", put that in quotes; if not, write commas between the columns.");
        }
        return Optional.empty();
    }

    private static Input input(Line line, Origin origin) {
        List<String> words = line.words();
        double[] numbers = {line.number(1), line.number(2)};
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
