package org.quadrat.lib.formula;

import java.util.List;

/**
 * Ties a piece of a formula's text to its terms, of which there are several if it stands for a sample.
 *
 * @param arguments those of a function; empty for any other piece
 */
record Span(String text, List<Integer> terms, List<Span> arguments) {
    Span(String text, List<Integer> terms) {
        this(text, terms, List.of());
    }

    Span {
        terms = List.copyOf(terms);
    }

    /** Returns the term that goes with one element of a sample. */
    int term(int element) {
        return terms.get(element % terms.size());
    }
}
