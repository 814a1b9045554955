package org.quadrat.reporter.text;

import org.quadrat.api.report.Value;

/** Cells as a person should read them. */
final class Digits {
    private Digits() {}

    static String of(Value.Cell cell) {
        return printable(cell.shown());
    }

    /** Without the control characters that would break a line or steer the terminal. */
    static String printable(String text) {
        return text.chars().anyMatch(Character::isISOControl) ? text.replaceAll("\\p{Cc}", " ") : text;
    }
}
