package org.quadrat.engine.estimation;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.quadrat.lib.statistics.Scatter;

/** Least squares with a constant term, for several outputs at the same points. */
public final class LeastSquares {
    private final RealMatrix terms;
    private final QRDecomposition factors;

    /**
     * One output's fit.
     *
     * @param slopes for each term but the constant
     * @param residualVariance unbiased, on {@code freedom} degrees of freedom
     */
    public record Line(RealVector slopes, double residualVariance, double variance, int freedom) {}

    /** From the terms' values, as columns; there must be more rows than terms and the constant. */
    public LeastSquares(List<double[]> columns) {
        double[] constant =
                DoubleStream.generate(() -> 1).limit(columns.get(0).length).toArray();
        terms = MatrixUtils.createRealMatrix(
                        Stream.concat(Stream.of(constant), columns.stream()).toArray(double[][]::new))
                .transpose();
        factors = new QRDecomposition(terms);
    }

    public Line of(double[] values) {
        Scatter scatter = new Scatter();
        DoubleStream.of(values).forEach(value -> scatter.add(value - values[0]));
        RealVector y = MatrixUtils.createRealVector(values).mapSubtract(values[0]);
        RealVector coefficients = factors.getSolver().solve(y);
        int freedom = terms.getRowDimension() - terms.getColumnDimension();
        return new Line(
                coefficients.getSubVector(1, coefficients.getDimension() - 1),
                Math.pow(terms.operate(coefficients).subtract(y).getNorm(), 2) / freedom,
                scatter.variance(),
                freedom);
    }
}
