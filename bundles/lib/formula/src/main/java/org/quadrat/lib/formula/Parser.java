package org.quadrat.lib.formula;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Limits;
import org.quadrat.api.Wording;

/**
 * Reads a formula into a graph by recursive descent. From loosest to tightest: {@code or}, {@code and}, {@code not},
 * comparisons, {@code + -}, {@code * /}, signs, powers, indices.
 */
final class Parser {
    private static final Set<String> COMPARISONS = Set.of("<", "<=", ">", ">=", "==", "!=");
    private static final List<String> FUNCTIONS = Stream.concat(
                    Operation.FUNCTIONS.keySet().stream(), Terms.SUMMARIES.stream())
            .sorted()
            .toList();

    private static final Set<String> BRANCHING = Set.of("if", "min", "max", "abs", "sign", "floor", "ceil", "round");

    /** Samples multiply a formula's terms, each of which is compiled. */
    private static final int MOST_TERMS = 500_000;

    private final Tokens tokens;
    private final Graph graph;
    private final Terms terms;
    private final Map<String, List<Integer>> names;
    private final Consumer<Span> branching;
    private int depth;

    private Parser(String formula, Graph graph, Map<String, List<Integer>> names, Consumer<Span> branching) {
        tokens = new Tokens(formula, names.keySet());
        this.graph = graph;
        terms = new Terms(graph);
        this.names = names;
        this.branching = branching;
    }

    /** The term that a formula stands for. */
    static int parse(String formula, Graph graph, Map<String, List<Integer>> names) {
        return parse(formula, graph, names, span -> {});
    }

    /** Returns the term that a formula stands for, and passes on each piece of it that may branch. */
    static int parse(String formula, Graph graph, Map<String, List<Integer>> names, Consumer<Span> branching) {
        if (formula.length() > Limits.FORMULA_LENGTH) {
            throw new InvalidInputException("the formula has " + formula.length() + " characters, beyond the limit of "
                    + Limits.FORMULA_LENGTH + "; split it into several outputs");
        }
        Parser parser = new Parser(formula, graph, names, branching);
        List<Integer> value = parser.disjunction();
        if (parser.tokens.kind() != Tokens.Kind.END) {
            throw parser.tokens.expected("an operator such as *");
        }
        parser.requireNumbers(0, value);
        if (value.size() > 1) {
            throw parser.tokens.error(
                    0,
                    "this gives a sample of " + value.size()
                            + " values, not one; sum it up, as with mean(...), or pick one, as with [1]");
        }
        return value.get(0);
    }

    private List<Integer> nested(Supplier<List<Integer>> rule) {
        if (++depth > Limits.FORMULA_DEPTH) {
            throw tokens.error(
                    tokens.position(),
                    "nested more than " + Limits.FORMULA_DEPTH + " deep; split it into several outputs");
        }
        List<Integer> value = rule.get();
        depth--;
        return value;
    }

    /** Builds terms, and points at {@code position} if that fails. */
    private List<Integer> at(int position, Supplier<List<Integer>> build) {
        if (graph.size() > MOST_TERMS) {
            throw tokens.error(
                    position,
                    "the formulas have more than " + MOST_TERMS + " terms, counting each element of a sample");
        }
        try {
            return build.get();
        } catch (InvalidInputException e) {
            throw tokens.error(position, String.valueOf(e.getMessage()));
        }
    }

    private List<Integer> apply(int position, Operation operation, List<List<Integer>> arguments) {
        return at(position, () -> {
            if (operation == Operation.EQUAL) {
                return terms.each(
                        operation,
                        List.of(
                                Labels.comparable(graph, arguments.get(0), arguments.get(1)),
                                Labels.comparable(graph, arguments.get(1), arguments.get(0))));
            }
            arguments.forEach(argument -> Labels.requireNumbers(graph, argument));
            return terms.each(operation, arguments);
        });
    }

    private void requireNumbers(int position, List<Integer> value) {
        at(position, () -> {
            Labels.requireNumbers(graph, value);
            return value;
        });
    }

    /** Operands with these operators between them, grouped from the left. */
    private List<Integer> chain(Map<String, Operation> operators, Supplier<List<Integer>> operand) {
        int start = tokens.position();
        List<Integer> value = operand.get();
        boolean combined = false;
        while (operators.containsKey(tokens.text())) {
            if (combined && operators.containsKey("*")) {
                // A product may start with a condition, as (a > 0) * (b > 0) * cost does.
                condition(start, value);
            }
            combined = true;
            value = apply(
                    tokens.position(), requireNonNull(operators.get(tokens.advance())), List.of(value, operand.get()));
        }
        return combined ? condition(start, value) : value;
    }

    /** Passes on the piece that has just been read if it is a condition, and returns its value. */
    private List<Integer> condition(int start, List<Integer> value) {
        if (graph.isEvent(value.get(0)) && graph.node(value.get(0)) instanceof Graph.Call) {
            branching.accept(new Span(tokens.since(start), value));
        }
        return value;
    }

    private List<Integer> disjunction() {
        return chain(Map.of("or", Operation.OR), () -> chain(Map.of("and", Operation.AND), this::negation));
    }

    private List<Integer> negation() {
        int position = tokens.position();
        int count = 0;
        while (tokens.accept("not")) {
            count++;
        }
        List<Integer> value = comparison();
        for (; count > 0; count--) {
            value = apply(position, Operation.NOT, List.of(value));
        }
        return value;
    }

    private List<Integer> comparison() {
        int start = tokens.position();
        List<Integer> left = sum();
        if (!COMPARISONS.contains(tokens.text())) {
            return left;
        }
        int position = tokens.position();
        String symbol = tokens.advance();
        List<Integer> right = sum();
        if (COMPARISONS.contains(tokens.text())) {
            throw tokens.error(tokens.position(), "comparisons cannot be chained; write a < b and b < c");
        }
        Operation operation = symbol.length() == 1
                ? Operation.LESS
                : symbol.equals("<=") || symbol.equals(">=") ? Operation.AT_MOST : Operation.EQUAL;
        List<Integer> value =
                apply(position, operation, symbol.startsWith(">") ? List.of(right, left) : List.of(left, right));
        return condition(start, symbol.equals("!=") ? apply(position, Operation.NOT, List.of(value)) : value);
    }

    private List<Integer> sum() {
        return chain(
                Map.of("+", Operation.ADD, "-", Operation.SUBTRACT),
                () -> chain(Map.of("*", Operation.MULTIPLY, "/", Operation.DIVIDE), this::power));
    }

    /** A power with the signs before it, which apply to the whole: -x^2 is -(x^2). */
    private List<Integer> power() {
        boolean negative = false;
        while (tokens.text().equals("+") || tokens.text().equals("-")) {
            negative ^= tokens.advance().equals("-");
        }
        List<Integer> value = indexed(operand());
        int position = tokens.position();
        if (tokens.accept("^") || tokens.accept("**")) {
            value = apply(position, Operation.POWER, List.of(value, nested(this::power)));
        }
        return negative ? apply(position, Operation.NEGATE, List.of(value)) : value;
    }

    private List<Integer> indexed(List<Integer> sample) {
        if (!tokens.accept("[")) {
            return sample;
        }
        int position = tokens.position();
        List<Integer> index = nested(this::disjunction);
        close("]");
        if (index.size() == 1
                && graph.node(index.get(0)) instanceof Graph.Constant constant
                && constant.value() == Math.rint(constant.value())
                && constant.value() >= 1
                && constant.value() <= sample.size()) {
            return List.of(sample.get((int) constant.value() - 1));
        }
        throw tokens.error(position, "an index must be a fixed whole number from 1 to " + sample.size());
    }

    private List<Integer> operand() {
        int position = tokens.position();
        if (tokens.kind() == Tokens.Kind.NUMBER) {
            double value = Double.parseDouble(tokens.advance());
            if (Double.isInfinite(value)) {
                throw tokens.error(position, "this number is beyond 1.8e308");
            }
            return List.of(graph.constant(value));
        }
        if (tokens.accept("(")) {
            List<Integer> value = nested(this::disjunction);
            close(")");
            return value;
        }
        if (tokens.kind() == Tokens.Kind.TEXT) {
            String quoted = tokens.advance();
            String mark = quoted.substring(0, 1);
            return List.of(graph.text(quoted.substring(1, quoted.length() - 1).replace(mark + mark, mark)));
        }
        if (tokens.kind() == Tokens.Kind.QUOTED_NAME) {
            return variable(Names.unquoted(tokens.advance()), position);
        }
        if (tokens.kind() != Tokens.Kind.NAME || Names.KEYWORDS.contains(tokens.text())) {
            throw tokens.expected("a number, a name or \"(\"");
        }
        String name = tokens.advance();
        return tokens.accept("(") ? call(name, position) : variable(name, position);
    }

    private List<Integer> variable(String name, int position) {
        List<Integer> value = names.get(name);
        if (value != null) {
            return value;
        }
        Matcher element = Names.ELEMENT.matcher(name);
        if (element.matches()) {
            List<Integer> sample = names.getOrDefault(element.group(1), List.of());
            int index = Integer.parseInt(element.group(2));
            if (index >= 1 && index <= sample.size()) {
                return List.of(sample.get(index - 1));
            }
        }
        if (FUNCTIONS.contains(name)) {
            throw tokens.error(position, name + " is a function; write " + name + "(...)");
        }
        throw tokens.error(
                position,
                name.equals("e")
                        ? "unknown name \"e\"; for Euler's number write exp(1)"
                        : Names.unknown(name, names.keySet()));
    }

    private List<Integer> call(String name, int position) {
        if (!FUNCTIONS.contains(name)) {
            throw tokens.error(
                    position,
                    names.containsKey(name)
                            ? name + " is no function; to multiply, write " + name + "*(...)"
                            : Wording.unknown("function", name, FUNCTIONS));
        }
        List<Span> arguments = new ArrayList<>();
        do {
            int start = tokens.position();
            List<Integer> argument = nested(this::disjunction);
            requireNumbers(start, argument);
            arguments.add(new Span(tokens.since(start), argument));
        } while (tokens.accept(","));
        close(")");
        List<Integer> value =
                function(name, position, arguments.stream().map(Span::terms).toList());
        if (!BRANCHING.contains(name)) {
            return condition(position, value);
        }
        branching.accept(new Span(tokens.since(position), value, arguments));
        return value;
    }

    private List<Integer> function(String name, int position, List<List<Integer>> arguments) {
        Operation operation = Operation.FUNCTIONS.get(name);
        if (operation == null) {
            return at(
                    position,
                    () -> terms.summary(
                            name, arguments.stream().flatMap(List::stream).toList()));
        }
        if (operation == Operation.MIN || operation == Operation.MAX) {
            return arguments.size() == 1
                    ? List.of(terms.fold(operation, arguments.get(0)))
                    : arguments.stream()
                            .reduce((a, b) -> apply(position, operation, List.of(a, b)))
                            .orElseThrow();
        }
        if (arguments.size() != operation.arity) {
            throw tokens.error(
                    position,
                    name + " takes " + Wording.count(operation.arity, "argument") + ", but is given "
                            + arguments.size());
        }
        return apply(position, operation, arguments);
    }

    private void close(String bracket) {
        if (!tokens.accept(bracket)) {
            throw tokens.expected("an operator or " + Wording.quote(bracket));
        }
    }
}
