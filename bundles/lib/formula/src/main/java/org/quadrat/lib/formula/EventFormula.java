package org.quadrat.lib.formula;

import java.util.List;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.probability.Event;

/**
 * A condition such as {@code min(a, b) < 0 or c > 2}, taken apart into smooth margins and the logic that joins them.
 *
 * @param margins computes the event's margins from the program's variables
 * @param labels describes each of the event's branches in the user's own words
 * @param flags the variables that stand as conditions by themselves, and so must be 0 or 1
 */
public record EventFormula(Event event, Kernel margins, List<String> labels, List<Integer> flags) {
    /**
     * Reads a condition over the names of a program.
     *
     * @throws InvalidInputException if it is malformed, is no condition, or depends on no variable
     */
    public static EventFormula of(Program program, String condition) {
        program.addFormula("", condition);
        return new EventSplitter(program)
                .split(program.results().get(program.results().size() - 1));
    }

    /** Returns a name as a formula must write it. */
    public static String nameOf(String name) {
        return Names.needsQuotes(name) ? Names.quoted(name) : name;
    }
}
