package org.quadrat.integrand.command.printout;

import java.util.List;
import java.util.function.Supplier;

/**
 * A place in a printout where an output's name stands with what may be its value.
 *
 * @param context what sets this place apart from others, such as the words before the name. The lines that a loop
 *     prints have the same context
 * @param words the value; or several, if it is not known which is meant
 * @param keys the keys of {@code [model.find]} that would read this place
 */
record Sighting(String output, Form form, String context, List<String> words, Line line, Supplier<String> keys) {
    /** How sure it is that the value is that of the output. */
    enum Form {
        /** {@code y = 1} at the start of a line, or after another value. */
        PLAIN,

        /** {@code Converged: y = 1}, a header with one row, or a member of a JSON object. */
        CLEAR,

        /** {@code error in y = 1}, which may be another quantity. It is taken only if there is nothing clearer. */
        QUALIFIED,

        /** A column of several rows. It is never taken. */
        COLUMN,
        /** {@code y is near 1}. It is never taken. */
        UNREAD
    }

    /** Returns whether this sighting may be taken. */
    boolean isRead() {
        return form != Form.COLUMN && form != Form.UNREAD;
    }

    /** Returns what this place has in common with the same place in another run's printout. */
    String kind() {
        return form == Form.PLAIN ? "" : keys.get().replace("\\s*", "");
    }

    boolean isClear() {
        return form == Form.PLAIN || form == Form.CLEAR;
    }

    String word() {
        return words.get(0);
    }

    boolean agreesWith(String value) {
        return words.stream().anyMatch(word -> Numbers.agree(word, value));
    }

    /** Returns the line of a study that would read this place. */
    String advice() {
        return Advice.entry(output, keys.get());
    }
}
