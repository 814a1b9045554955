package org.quadrat.lib.formula;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * Bounds a term's values by interval arithmetic (Moore 1966). Both ends are included, and may be infinite. An interval
 * may be wider than the true range, and says nothing of runs in which the term is undefined.
 */
record Interval(double lower, double upper) {
    static final Interval ALL = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    static final Interval ZERO_TO_ONE = new Interval(0, 1);

    /** An end that is NaN is unknown. */
    Interval {
        lower = Double.isNaN(lower) ? Double.NEGATIVE_INFINITY : lower;
        upper = Double.isNaN(upper) ? Double.POSITIVE_INFINITY : upper;
    }

    static Interval point(double value) {
        return new Interval(value, value);
    }

    boolean isPoint() {
        return lower == upper;
    }

    boolean contains(double value) {
        return lower <= value && value <= upper;
    }

    Interval plus(Interval other) {
        return new Interval(lower + other.lower, upper + other.upper);
    }

    /** An infinite end is never reached, so 0 times it is 0. */
    Interval times(Interval other) {
        return corners(other, (a, b) -> a == 0 || b == 0 ? 0 : a * b);
    }

    Interval abs() {
        return new Interval(
                contains(0) ? 0 : Math.min(Math.abs(lower), Math.abs(upper)),
                Math.max(Math.abs(lower), Math.abs(upper)));
    }

    Interval hull(Interval other) {
        return new Interval(Math.min(lower, other.lower), Math.max(upper, other.upper));
    }

    Interval intersection(Interval other) {
        return new Interval(Math.max(lower, other.lower), Math.min(upper, other.upper));
    }

    /** Returns the range of an operation whose arguments vary independently within these intervals. */
    static Interval of(Operation operation, List<Interval> arguments) {
        Interval a = arguments.get(0);
        Interval b = arguments.get(Math.min(1, arguments.size() - 1));
        DoubleUnaryOperator function = x -> operation.apply(List.of(x));
        return switch (operation) {
            case ADD -> a.plus(b);
            case SUBTRACT -> a.plus(b.negated());
            case MULTIPLY -> a.times(b);
            case DIVIDE -> b.contains(0) ? a.times(b.reciprocal()) : a.corners(b, Operators::divide);
            case NEGATE -> a.negated();
            case LESS -> truth(a.upper < b.lower, a.lower >= b.upper);
            case AT_MOST -> truth(a.upper <= b.lower, a.lower > b.upper);
            case EQUAL ->
                truth(a.isPoint() && b.isPoint() && a.lower == b.lower, a.upper < b.lower || b.upper < a.lower);
            case NOT -> truth(a.isFalse(), a.isTrue());
            case AND -> truth(a.isTrue() && b.isTrue(), a.isFalse() || b.isFalse());
            case OR -> truth(a.isTrue() || b.isTrue(), a.isFalse() && b.isFalse());
            case IF -> a.isTrue() ? b : a.isFalse() ? arguments.get(2) : b.hull(arguments.get(2));
            case POWER -> a.power(b);
            case MIN -> a.corners(b, Math::min);
            case MAX -> a.corners(b, Math::max);
            case HYPOT -> a.abs().corners(b.abs(), Math::hypot);
            case MOD -> b.hull(point(0));
            case ABS -> a.abs();
            case COSH -> a.abs().monotone(function);
            case SIGN, FLOOR, CEIL, ROUND, CBRT, EXP, EXPM1, ATAN, SINH, TANH, ERF, ERFC -> a.monotone(function);
            case SQRT, LOG, LOG10 -> a.monotone(x -> function.applyAsDouble(Math.max(0, x)));
            case LOG1P -> a.monotone(x -> function.applyAsDouble(Math.max(-1, x)));
            case ASIN, ACOS -> a.monotone(x -> function.applyAsDouble(Math.max(-1, Math.min(1, x))));
            case SIN -> a.wave(function, Math.PI / 2);
            case COS -> a.wave(function, 0);
            case TAN -> a.reaches(Math.PI / 2, Math.PI) ? ALL : a.monotone(function);
            case ATAN2 -> new Interval(a.lower > 0 ? 0 : -Math.PI, a.upper < 0 ? 0 : Math.PI);
            // The gamma function is least at 1.46, where it is 0.8856, and rises from there.
            case GAMMA, LGAMMA ->
                a.lower > 1.5
                        ? a.monotone(function)
                        : a.lower < 0
                                ? ALL
                                : new Interval(operation == Operation.GAMMA ? 0.88 : -0.13, Double.POSITIVE_INFINITY);
        };
    }

    private static Interval truth(boolean always, boolean never) {
        return always ? point(1) : never ? point(0) : ZERO_TO_ONE;
    }

    private boolean isTrue() {
        return !contains(0);
    }

    private boolean isFalse() {
        return lower == 0 && upper == 0;
    }

    private Interval negated() {
        return new Interval(-upper, -lower);
    }

    /** Returns the range of 1/x over an interval that holds 0. */
    private Interval reciprocal() {
        if (lower == 0 && upper > 0) {
            return new Interval(1 / upper, Double.POSITIVE_INFINITY);
        }
        return upper == 0 && lower < 0 ? new Interval(Double.NEGATIVE_INFINITY, 1 / lower) : ALL;
    }

    private Interval power(Interval exponent) {
        if (lower >= 0 || (exponent.isPoint() && exponent.lower % 2 == 0)) {
            return abs().corners(exponent, Math::pow);
        }
        if (exponent.isPoint() && exponent.lower % 1 != 0) {
            return new Interval(0, Math.max(0, upper)).corners(exponent, Math::pow);
        }
        return exponent.isPoint() && (exponent.lower > 0 || upper < 0) ? corners(exponent, Math::pow) : ALL;
    }

    private Interval wave(DoubleUnaryOperator function, double crest) {
        Interval ends = monotone(function);
        return new Interval(
                reaches(crest + Math.PI, 2 * Math.PI) ? -1 : ends.lower, reaches(crest, 2 * Math.PI) ? 1 : ends.upper);
    }

    /** Returns whether it holds a point that is a whole number of periods from this one. */
    private boolean reaches(double point, double period) {
        return Math.ceil((lower - point) / period) <= Math.floor((upper - point) / period);
    }

    private Interval monotone(DoubleUnaryOperator function) {
        return spanning(function.applyAsDouble(lower), function.applyAsDouble(upper));
    }

    /** Returns the range of a function that is monotone in each argument. */
    private Interval corners(Interval other, DoubleBinaryOperator function) {
        return spanning(
                function.applyAsDouble(lower, other.lower),
                function.applyAsDouble(lower, other.upper),
                function.applyAsDouble(upper, other.lower),
                function.applyAsDouble(upper, other.upper));
    }

    private static Interval spanning(double... values) {
        return new Interval(
                DoubleStream.of(values).min().orElseThrow(),
                DoubleStream.of(values).max().orElseThrow());
    }
}
