package org.quadrat.lib.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntSupplier;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Limits;
import org.quadrat.api.Wording;

/**
 * Reads a formula into a graph by recursive descent. From loosest to tightest: {@code or}, {@code and}, {@code not},
 * comparisons, {@code + -}, {@code * /}, signs, powers.
 */
final class Parser {
    private static final Set<String> COMPARISONS = Set.of("<", "<=", ">", ">=", "==", "!=");
    private static final Set<String> KEYWORDS = Set.of("and", "or", "not");

    private final Tokens tokens;
    private final Graph graph;
    private final Map<String, Integer> names;
    private int depth;

    private Parser(String formula, Graph graph, Map<String, Integer> names) {
        tokens = new Tokens(formula);
        this.graph = graph;
        this.names = names;
    }

    /** The term that a formula stands for. */
    static int parse(String formula, Graph graph, Map<String, Integer> names) {
        if (formula.length() > Limits.FORMULA_LENGTH) {
            throw new InvalidInputException("the formula has " + formula.length() + " characters, beyond the limit of "
                    + Limits.FORMULA_LENGTH + "; split it into several outputs");
        }
        Parser parser = new Parser(formula, graph, names);
        int term = parser.disjunction();
        if (parser.tokens.kind() != Tokens.Kind.END) {
            throw parser.tokens.expected("an operator such as *");
        }
        return term;
    }

    private int nested(IntSupplier rule) {
        if (++depth > Limits.FORMULA_DEPTH) {
            throw tokens.error(
                    tokens.position(),
                    "nested more than " + Limits.FORMULA_DEPTH + " deep; split it into several outputs");
        }
        int term = rule.getAsInt();
        depth--;
        return term;
    }

    private int disjunction() {
        int term = conjunction();
        while (tokens.accept("or")) {
            term = graph.call(Operation.OR, term, conjunction());
        }
        return term;
    }

    private int conjunction() {
        int term = negation();
        while (tokens.accept("and")) {
            term = graph.call(Operation.AND, term, negation());
        }
        return term;
    }

    private int negation() {
        int count = 0;
        while (tokens.accept("not")) {
            count++;
        }
        int term = comparison();
        for (; count > 0; count--) {
            term = graph.call(Operation.NOT, term);
        }
        return term;
    }

    private int comparison() {
        int left = sum();
        if (!COMPARISONS.contains(tokens.text())) {
            return left;
        }
        String symbol = tokens.advance();
        int right = sum();
        if (COMPARISONS.contains(tokens.text())) {
            throw tokens.error(tokens.position(), "comparisons cannot be chained; write a < b and b < c");
        }
        return switch (symbol) {
            case "<" -> graph.call(Operation.LESS, left, right);
            case "<=" -> graph.call(Operation.AT_MOST, left, right);
            case ">" -> graph.call(Operation.LESS, right, left);
            case ">=" -> graph.call(Operation.AT_MOST, right, left);
            case "==" -> graph.call(Operation.EQUAL, left, right);
            default -> graph.call(Operation.NOT, graph.call(Operation.EQUAL, left, right));
        };
    }

    private int sum() {
        int term = product();
        while (tokens.text().equals("+") || tokens.text().equals("-")) {
            term = graph.call(tokens.advance().equals("+") ? Operation.ADD : Operation.SUBTRACT, term, product());
        }
        return term;
    }

    private int product() {
        int term = power();
        while (tokens.text().equals("*") || tokens.text().equals("/")) {
            term = graph.call(tokens.advance().equals("*") ? Operation.MULTIPLY : Operation.DIVIDE, term, power());
        }
        return term;
    }

    /** A power with the signs before it, which apply to the whole: -x^2 is -(x^2). */
    private int power() {
        boolean negative = false;
        while (tokens.text().equals("+") || tokens.text().equals("-")) {
            negative ^= tokens.advance().equals("-");
        }
        int term = operand();
        if (tokens.accept("^") || tokens.accept("**")) {
            term = graph.call(Operation.POWER, term, nested(this::power));
        }
        return negative ? graph.call(Operation.NEGATE, term) : term;
    }

    private int operand() {
        int position = tokens.position();
        if (tokens.kind() == Tokens.Kind.NUMBER) {
            double value = Double.parseDouble(tokens.advance());
            if (Double.isInfinite(value)) {
                throw tokens.error(position, "this number is beyond 1.8e308");
            }
            return graph.constant(value);
        }
        if (tokens.accept("(")) {
            int term = nested(this::disjunction);
            close();
            return term;
        }
        if (tokens.kind() != Tokens.Kind.NAME || KEYWORDS.contains(tokens.text())) {
            throw tokens.expected("a number, a name or \"(\"");
        }
        String name = tokens.advance();
        return tokens.accept("(") ? call(name, position) : variable(name, position);
    }

    private int variable(String name, int position) {
        Integer term = names.get(name);
        if (term != null) {
            return term;
        }
        if (Operation.FUNCTIONS.containsKey(name)) {
            throw tokens.error(position, name + " is a function; write " + name + "(...)");
        }
        throw tokens.error(
                position,
                name.equals("e")
                        ? "unknown name \"e\"; for Euler's number write exp(1)"
                        : Wording.unknown("name", name, names.keySet()));
    }

    private int call(String name, int position) {
        Operation operation = Operation.FUNCTIONS.get(name);
        if (operation == null) {
            throw tokens.error(
                    position,
                    names.containsKey(name)
                            ? name + " is no function; to multiply, write " + name + "*(...)"
                            : Wording.unknown("function", name, Operation.FUNCTIONS.keySet()));
        }
        List<Integer> arguments = new ArrayList<>();
        do {
            arguments.add(nested(this::disjunction));
        } while (tokens.accept(","));
        close();
        if (operation == Operation.MIN || operation == Operation.MAX) {
            return arguments.stream()
                    .reduce((a, b) -> graph.call(operation, a, b))
                    .orElseThrow();
        }
        if (arguments.size() != operation.arity) {
            throw tokens.error(
                    position,
                    name + " takes " + Wording.count(operation.arity, "argument") + ", but is given "
                            + arguments.size());
        }
        return graph.call(operation, arguments.toArray(Integer[]::new));
    }

    private void close() {
        if (!tokens.accept(")")) {
            throw tokens.expected("an operator or \")\"");
        }
    }
}
