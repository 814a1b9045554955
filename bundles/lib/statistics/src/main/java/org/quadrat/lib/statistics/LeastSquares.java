package org.quadrat.lib.statistics;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * Fits y = b<sub>0</sub> + b<sub>1</sub>t<sub>1</sub> + &hellip; + b<sub>p</sub>t<sub>p</sub> by ordinary least
 * squares. The terms are factored once, by a QR decomposition, and then serve any number of outputs at the same points.
 */
public final class LeastSquares {
    private final RealMatrix terms;
    private final QRDecomposition factors;

    /**
     * The fit of one output.
     *
     * @param slopes one for each term, without the constant
     * @param residualVariance the sum of squared residuals, divided by their degrees of freedom
     * @param variance the sample variance of the output itself
     * @param degreesOfFreedom the number of points less the number of coefficients
     */
    public record Fit(RealVector slopes, double residualVariance, double variance, int degreesOfFreedom) {}

    /** Factors the terms, whose values are given as columns. There must be more rows than terms and the constant. */
    public LeastSquares(List<double[]> columns) {
        double[] constant =
                DoubleStream.generate(() -> 1).limit(columns.get(0).length).toArray();
        terms = MatrixUtils.createRealMatrix(
                        Stream.concat(Stream.of(constant), columns.stream()).toArray(double[][]::new))
                .transpose();
        factors = new QRDecomposition(terms);
    }

    /** Fits one output, which has a value for each row. */
    public Fit fit(double[] values) {
        RunningMoments moments = new RunningMoments();
        DoubleStream.of(values).forEach(value -> moments.add(value - values[0]));
        RealVector y = MatrixUtils.createRealVector(values).mapSubtract(values[0]);
        RealVector coefficients = factors.getSolver().solve(y);
        int degrees = terms.getRowDimension() - terms.getColumnDimension();
        return new Fit(
                coefficients.getSubVector(1, coefficients.getDimension() - 1),
                Math.pow(terms.operate(coefficients).subtract(y).getNorm(), 2) / degrees,
                moments.variance(),
                degrees);
    }
}
