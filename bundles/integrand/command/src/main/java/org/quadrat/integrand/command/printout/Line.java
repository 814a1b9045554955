package org.quadrat.integrand.command.printout;

import org.quadrat.api.Wording;

/**
 * One line of a printout.
 *
 * @param number its place in the file, from 1
 * @param raw its text with the blanks at both ends
 * @param text its text without them
 * @param whole false for a piece of a line that is too long to be held
 */
public record Line(long number, String raw, String text, boolean whole) {
    Line(long number, String raw, boolean whole) {
        this(number, raw, raw.strip(), whole);
    }

    /** Returns this line as a message shows it. */
    String shown() {
        return "line " + number + ", " + Wording.quote(text.replaceAll("[\\s\\p{Cc}]+", " "));
    }
}
