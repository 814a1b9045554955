package org.quadrat.integrand.command.printout;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.quadrat.api.Note;
import org.quadrat.api.Wording;
import org.quadrat.lib.process.RunFailure;

/**
 * Finds an output as the first group of a regular expression, or as all that it matches if it has no group.
 *
 * @param occurrence which match counts: 1 is the first, and -1 the last
 */
public record PatternLocator(Pattern pattern, long occurrence) implements Locator {
    private static final Pattern NEXT_WORD = Pattern.compile("\\s*+(\\S++)");

    private record Match(Line line, int from, int start, int end) {
        String text() {
            return line.raw().substring(start, end).strip();
        }
    }

    @Override
    public String find(Path file, Doubts doubts) throws IOException, RunFailure {
        Search search = new Search();
        try {
            Lines.each(file, search);
        } catch (StackOverflowError e) {
            throw new RunFailure(
                    "the pattern repeats a group too often for one of the lines; repeat a class such as [ab]* in place of (a|b)*");
        }
        Match match = search.matches
                .chosen()
                .orElseThrow(() -> new RunFailure("the pattern " + Wording.quote(pattern.pattern()) + " matches "
                        + Wording.count(search.matches.count(), "time")));
        if (!match.line().whole()) {
            throw new RunFailure("line " + match.line().number() + " is longer than " + Lines.LONGEST + " characters");
        }
        if (search.missed != null && occurrence < 0) {
            throw new RunFailure("the pattern matches " + match.line().shown() + ", but not the value in the later "
                    + search.missed.shown() + "; let it take any value, as (\\S+) does");
        }
        for (MatchResult number : Numbers.within(match.line().raw())) {
            if (number.start() < match.end()
                    && number.end() > match.start()
                    && !Numbers.agree(number.group(), match.text())
                    && number.group().contains(match.text())) {
                doubts.add(
                        "part",
                        Note.warning(
                                "the pattern takes only " + match.text() + " of the number "
                                        + number.group() + " in " + match.line().shown()
                                        + ". Let it take the whole number, as (\\S+) does, or use an anchor with characters for a fixed field."));
            }
        }
        return match.text();
    }

    private final class Search implements Consumer<Line> {
        private final Choice<Match> matches = new Choice<>(occurrence);
        private @Nullable Match last;

        /** A line after the last match that would match but for its value, such as NaN or a negative number. */
        private @Nullable Line missed;

        @Override
        public void accept(Line line) {
            Matcher matcher = pattern.matcher(line.raw());
            int group = Math.min(1, matcher.groupCount());
            boolean found = false;
            while (matcher.find()) {
                if (matcher.start(group) >= 0) {
                    last = new Match(
                            line,
                            Math.min(matcher.start(), matcher.start(group)),
                            matcher.start(group),
                            matcher.end(group));
                    matches.add(last);
                    missed = null;
                    found = true;
                }
            }
            if (!found && last != null && wouldMatch(line.raw(), last)) {
                missed = line;
            }
        }

        private boolean wouldMatch(String text, Match like) {
            String label = like.line().raw().substring(like.from(), like.start());
            int at = label.isBlank() ? -1 : text.indexOf(label.strip());
            if (at < 0) {
                return false;
            }
            Matcher word = NEXT_WORD.matcher(text).region(at + label.strip().length(), text.length());
            return word.lookingAt()
                    && !Numbers.within(word.group(1)).isEmpty()
                    && pattern.matcher(text.substring(0, at)
                                    + label.stripLeading()
                                    + like.text()
                                    + text.substring(word.end()))
                            .find();
        }
    }
}
