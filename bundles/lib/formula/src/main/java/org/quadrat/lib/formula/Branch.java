package org.quadrat.lib.formula;

import java.util.List;
import org.quadrat.api.Wording;

/**
 * Describes one place in an output's formula that can go several ways.
 *
 * @param text the piece of the formula that decides the way
 * @param call the call of min, max or abs that the text is an argument of; otherwise empty
 * @param probes terms whose value is the way that a run went, or NaN if the run does not count. A sample has one for
 *     each element, and a branch that the variables' ranges decide has none
 * @param terms the terms of the formula that the probes watch
 * @param guarded whether it counts only under a condition
 */
record Branch(
        String output,
        Kind kind,
        String text,
        String call,
        List<Integer> probes,
        List<Integer> terms,
        boolean guarded) {
    /** Says what a probe's value means. */
    enum Kind {
        /** It is 1 if a condition is true. */
        CONDITION,
        /** It is the value of a step function, such as floor. */
        STEP,
        /** It is 1 if an argument of min or max wins. Only an argument that never wins is hidden from the result. */
        ARGUMENT,
        /** It is 1 if an argument of min or max wins, in a sum that cancels the argument if it does. */
        CANCELLING_ARGUMENT,
        /** It is 1 if the argument of abs is negative, in a sum that cancels the argument on one side. */
        CANCELLING_SIGN
    }

    /** Returns a clause that says which way every run went. */
    String describe(double way) {
        String runs = guarded ? " run in which it counted" : " run";
        String argument = "in " + Wording.quote(call) + ", " + Wording.quote(text);
        return switch (kind) {
            case CONDITION -> Wording.quote(text) + " was " + (way != 0) + " in every" + runs;
            case STEP -> Wording.quote(text) + " was " + Wording.number(way) + " in every" + runs;
            case ARGUMENT, CANCELLING_ARGUMENT -> argument + " was chosen in " + (way != 0 ? "every" : "no") + runs;
            case CANCELLING_SIGN -> argument + " was negative in " + (way != 0 ? "every" : "no") + runs;
        };
    }
}
