package org.quadrat.integrand.command.printout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.quadrat.api.Note;
import org.quadrat.integrand.command.printout.Sighting.Form;
import org.quadrat.lib.process.RunFailure;

/** The places where one output's name stands in a printout, and the choice among them. */
final class Candidates {
    private static final int MOST_KEPT = 16;

    /** The last sighting of each form and context, the latest last. */
    private final List<Sighting> seen = new ArrayList<>();

    void add(Sighting sighting) {
        if (sighting.form() == Form.COLUMN) {
            // The first row was taken for the only one.
            seen.removeIf(other -> other.isClear() && other.context().equals(sighting.context()));
        }
        seen.removeIf(other -> other.form() == sighting.form()
                && other.context().equals(sighting.context())
                && (sighting.form() != Form.UNREAD || other.agreesWith(sighting.word())));
        seen.add(sighting);
        if (seen.stream().filter(other -> other.form() == sighting.form()).count() > MOST_KEPT) {
            seen.stream()
                    .filter(other -> other.form() == sighting.form())
                    .findFirst()
                    .ifPresent(seen::remove);
        }
    }

    boolean hasPlain() {
        return seen.stream().anyMatch(sighting -> sighting.form() == Form.PLAIN);
    }

    private Optional<Sighting> lastClear() {
        return last(seen.stream().filter(Sighting::isClear));
    }

    Optional<Sighting> last() {
        return last(seen.stream());
    }

    /** Returns the sighting that counts: the last clear one, or else the last that has words before its name. */
    Optional<Sighting> best() {
        return lastClear().or(() -> last(seen.stream().filter(sighting -> sighting.form() == Form.QUALIFIED)));
    }

    private static Optional<Sighting> last(Stream<Sighting> sightings) {
        return sightings.reduce((earlier, later) -> later);
    }

    /**
     * Tells the user if another sighting than the chosen one may hold the value. A plain sighting outweighs all before
     * it. It is kept against later ones too, with a warning, since release 1.0.0 promised that it counts.
     *
     * @throws RunFailure if nothing speaks for the chosen sighting rather than for another
     */
    void checkRivals(Sighting chosen, Doubts doubts) throws RunFailure {
        int place = seen.indexOf(chosen);
        List<Sighting> rivals = new ArrayList<>();
        for (int i = 0; i < seen.size(); i++) {
            Sighting other = seen.get(i);
            boolean outweighed = i < place && (chosen.form() == Form.PLAIN || (chosen.isClear() && !other.isRead()));
            if (!outweighed && !other.agreesWith(chosen.word())) {
                if (other.form() == Form.QUALIFIED && chosen.form() != Form.PLAIN && (i > place || !chosen.isClear())) {
                    throw new RunFailure("the printout is ambiguous: " + chosen.output() + " may be in "
                            + chosen.line().shown() + ", or in " + other.line().shown() + ". " + choice(chosen, other));
                }
                rivals.add(other);
            }
        }
        if (!rivals.isEmpty()) {
            Sighting rival = rivals.get(rivals.size() - 1);
            doubts.add(
                    "rival of " + chosen.output(),
                    Note.warning("its value was taken from " + chosen.line().shown() + ", but another in "
                                    + rival.line().shown() + ", was passed over. " + choice(chosen, rival))
                            .about(chosen.output()));
        } else if (!chosen.isClear()) {
            doubts.add(
                    "source of " + chosen.output(),
                    Note.info("its value was taken from " + chosen.line().shown() + ".")
                            .about(chosen.output()));
        }
    }

    private static String choice(Sighting first, Sighting second) {
        return "Say which is meant under [model.find]: write " + first.advice() + " for the first, or "
                + second.advice() + " for the second.";
    }
}
