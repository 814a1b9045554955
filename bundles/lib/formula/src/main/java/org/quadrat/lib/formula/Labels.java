package org.quadrat.lib.formula;

import java.util.List;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Wording;

/**
 * The rules for categorical inputs in formulas: they can be tested for equality with their labels, and are no numbers.
 */
final class Labels {
    private Labels() {}

    private static boolean isWords(Graph graph, int term) {
        return graph.node(term) instanceof Graph.Text || !graph.labels(term).isEmpty();
    }

    /**
     * Checks that some terms are numbers.
     *
     * @throws InvalidInputException if one is a label or a categorical input
     */
    static void requireNumbers(Graph graph, List<Integer> terms) {
        terms.stream().filter(term -> isWords(graph, term)).findFirst().ifPresent(term -> {
            throw new InvalidInputException(
                    graph.labels(term).isEmpty()
                            ? "words in quotes can only be compared with an input that has labels, by == or !=; put a name between backticks, as in `wall thickness`"
                            : "an input with labels is no number; test it with ==, as in if(NAME == '"
                                    + graph.labels(term).get(0).replace("'", "''") + "', 1, 0)");
        });
    }

    /**
     * Returns one side of a test for equality, with a label replaced by the number that the other side has for it.
     *
     * @throws InvalidInputException if the two sides cannot be equal
     */
    static List<Integer> comparable(Graph graph, List<Integer> side, List<Integer> other) {
        List<String> labels = graph.labels(other.get(0));
        if (!labels.isEmpty() && graph.node(side.get(0)) instanceof Graph.Text text) {
            if (!labels.contains(text.label())) {
                throw new InvalidInputException(Wording.unknown("label", text.label(), labels));
            }
            return List.of(graph.constant(labels.indexOf(text.label()) + 1));
        }
        List<String> own = graph.labels(side.get(0));
        if (own.isEmpty() || !(own.equals(labels) || graph.node(other.get(0)) instanceof Graph.Text)) {
            requireNumbers(graph, side);
        }
        return side;
    }
}
