package org.quadrat.integrand.command.printout;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.quadrat.api.Wording;
import org.quadrat.lib.process.RunFailure;

/** Finds an output in JSON, at a path such as {@code modes[0].frequency}. The index -1 is an array's last item. */
public final class JsonLocator implements Locator {
    private static final String LAST = "[-1]";
    private static final int MOST_SUGGESTED = 200;

    private final String path;
    private final long occurrence;
    private final Pattern whole;

    /** Matches the paths within any item of the arrays whose last item is sought. */
    private final Optional<Pattern> item;

    /**
     * Creates a locator.
     *
     * @param occurrence which of the documents that have the path counts: 1 is the first, and -1 the last
     */
    public JsonLocator(String path, long occurrence) {
        this.path = path.replaceFirst("^\\$\\.|^\\$(?=\\[)", "");
        this.occurrence = occurrence;
        whole = expression(this.path);
        item = Optional.of(this.path.lastIndexOf(LAST))
                .filter(at -> at >= 0)
                .map(at -> expression(this.path.substring(0, at + LAST.length())));
    }

    private static Pattern expression(String path) {
        return Pattern.compile(Pattern.quote(path).replace(LAST, "\\E\\[\\d+]\\Q"));
    }

    @Override
    public String find(Path file, Doubts doubts) throws IOException, RunFailure {
        Search alone = new Search();
        if (JsonDocuments.parse(Lines.open(file), alone::add, alone::endDocument)) {
            return alone.result();
        }
        Search amongLines = new Search();
        List<Line> unread = new ArrayList<>();
        String name = '"' + path.replaceAll("\\[-?\\d+]", "").replaceFirst(".*\\.", "") + '"';
        JsonDocuments documents = new JsonDocuments(
                (values, lines) -> {
                    values.forEach(amongLines::add);
                    if (amongLines.endDocument()) {
                        unread.clear();
                    }
                },
                line -> {
                    if (unread.isEmpty() && line.text().contains(name)) {
                        unread.add(line);
                    }
                });
        Lines.each(file, documents);
        Optional<Line> unfinished = documents.finish();
        if (unfinished.isPresent()) {
            throw Printout.cutShort(
                    "the JSON that starts in " + unfinished.get().shown() + ",");
        }
        if (!unread.isEmpty() && occurrence < 0) {
            throw new RunFailure(
                    unread.get(0).shown() + ", may hold it, but is not valid JSON on lines of its own; use a pattern");
        }
        return amongLines.result();
    }

    private final class Search {
        private final Choice<String> found = new Choice<>(occurrence);
        private final Set<String> others = new LinkedHashSet<>();
        private @Nullable String value;
        private String valueItem = "";

        void add(JsonDocuments.Value next) {
            // A later item without the member must not leave the value of an earlier one standing.
            item.map(start -> start.matcher(next.path()))
                    .filter(start -> start.lookingAt() && !start.group().equals(valueItem))
                    .ifPresent(start -> {
                        valueItem = start.group();
                        value = null;
                    });
            if (whole.matcher(next.path()).matches()) {
                value = next.text();
            } else if (others.size() < MOST_SUGGESTED && !next.path().isEmpty()) {
                others.add(next.path());
            }
        }

        /** Returns whether the document had the path. */
        boolean endDocument() {
            Optional<String> last = Optional.ofNullable(value);
            last.ifPresent(found::add);
            value = null;
            valueItem = "";
            return last.isPresent();
        }

        String result() throws RunFailure {
            return found.chosen()
                    .orElseThrow(() -> new RunFailure(
                            found.count() > 0
                                    ? "the path is in only " + Wording.count(found.count(), "document")
                                    : others.isEmpty() ? "there is no JSON" : Wording.unknown("path", path, others)));
        }
    }
}
