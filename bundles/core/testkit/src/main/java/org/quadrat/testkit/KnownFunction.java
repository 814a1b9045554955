package org.quadrat.testkit;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A function on the unit cube whose mean and variance have a closed form. */
record KnownFunction(String name, int dimension, ToDoubleFunction<double[]> function, double mean, double variance) {
    /** A smooth function, one with strong interactions, and one with kinks. */
    static final List<KnownFunction> ALL = List.of(
            product("exp(x1 + x2 + x3)", 3, Math::exp, Math.E - 1, (Math.E * Math.E - 1) / 2),
            product("the product of four 1 + cos(3 pi x) / 2", 4, x -> 1 + Math.cos(3 * Math.PI * x) / 2, 1, 1.125),
            product("the product of three |2x - 1| + 1/2", 3, x -> Math.abs(2 * x - 1) + 0.5, 1, 13.0 / 12));

    /** Creates the product of one factor for each coordinate, from the mean of the factor and of its square. */
    private static KnownFunction product(
            String name, int dimension, DoubleUnaryOperator factor, double mean, double meanSquare) {
        return new KnownFunction(
                name,
                dimension,
                point -> DoubleStream.of(point).map(factor).reduce(1, (a, b) -> a * b),
                Math.pow(mean, dimension),
                Math.pow(meanSquare, dimension) - Math.pow(mean, 2 * dimension));
    }

    /** Returns the values at some points, which are given as columns. */
    double[] at(double[][] columns) {
        return IntStream.range(0, columns[0].length)
                .mapToDouble(row -> function.applyAsDouble(
                        Stream.of(columns).mapToDouble(column -> column[row]).toArray()))
                .toArray();
    }

    @Override
    public String toString() {
        return name;
    }
}
