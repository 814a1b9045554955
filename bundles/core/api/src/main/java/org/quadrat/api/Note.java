package org.quadrat.api;

/**
 * A sentence that goes with a result.
 *
 * @param warning whether a reader who misses it could draw a wrong conclusion
 * @param detail whether it only describes the method, and leaves the reader nothing to do. A report may fold it away
 */
public record Note(String text, boolean warning, boolean detail) {
    /** Creates a note that is no mere detail. */
    public Note(String text, boolean warning) {
        this(text, warning, false);
    }

    /** Returns a note that only describes the method. */
    public static Note detail(String text) {
        return new Note(text, false, true);
    }

    public static Note info(String text) {
        return new Note(text, false);
    }

    public static Note warning(String text) {
        return new Note(text, true);
    }

    /** This note about one output; its text goes on after the output's name and a colon. */
    public Note about(String output) {
        return new Note("Output " + Wording.quote(output) + ": " + text, warning, detail);
    }

    /** With "Warning: " or "Note: " before it. */
    public String shown() {
        return (warning ? "Warning: " : "Note: ") + text;
    }
}
