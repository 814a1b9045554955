package org.quadrat.api;

/**
 * A sentence that goes with a result.
 *
 * @param warning whether a reader who misses it could draw a wrong conclusion
 */
public record Note(String text, boolean warning) {
    public static Note info(String text) {
        return new Note(text, false);
    }

    public static Note warning(String text) {
        return new Note(text, true);
    }

    /** With "Warning: " or "Note: " before it. */
    public String shown() {
        return (warning ? "Warning: " : "Note: ") + text;
    }
}
