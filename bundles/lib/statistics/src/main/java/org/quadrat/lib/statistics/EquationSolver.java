package org.quadrat.lib.statistics;

import java.util.function.UnaryOperator;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/** Solves a few equations in a few unknowns, in the sense of least squares (Levenberg 1944; Marquardt 1963). */
public final class EquationSolver {
    private static final int MOST_STEPS = 100;
    private static final double DIFFERENCE = 1e-6;
    private static final double SOLVED = 1e-24;

    private EquationSolver() {}

    /**
     * Returns the best point that is reached from a start.
     *
     * @param residuals are 0 at a solution, and NaN where the equations are not defined
     * @param noise the size of their rounding errors
     */
    public static double[] solve(UnaryOperator<double[]> residuals, double[] start, double noise) {
        RealVector point = MatrixUtils.createRealVector(start);
        RealVector misses = MatrixUtils.createRealVector(residuals.apply(start));
        double damping = 1e-4;
        for (int step = 0; step < MOST_STEPS && misses.dotProduct(misses) > SOLVED && damping < 1e8; step++) {
            RealMatrix slopes = slopes(residuals, point, misses, Math.max(DIFFERENCE, Math.sqrt(noise)));
            for (boolean moved = false; !moved && damping < 1e8; ) {
                RealMatrix normal = slopes.transposeMultiply(slopes)
                        .add(MatrixUtils.createRealIdentityMatrix(start.length).scalarMultiply(damping));
                DecompositionSolver solver = new LUDecomposition(normal, 0).getSolver();
                RealVector change = solver.isNonSingular()
                        ? solver.solve(slopes.preMultiply(misses))
                        : point.mapMultiply(Double.NaN);
                // A long step could leave the range in which a family's functions are quick and exact.
                RealVector next = point.subtract(change.mapDivide(Math.max(1, change.getNorm() / 3)));
                RealVector trial = next.isNaN() ? next : MatrixUtils.createRealVector(residuals.apply(next.toArray()));
                moved = trial.getNorm() < misses.getNorm();
                damping *= moved ? 0.01 : 30;
                point = moved ? next : point;
                misses = moved ? trial : misses;
            }
        }
        return point.toArray();
    }

    /** At the edge of the region where the equations are defined, the difference is taken backwards. */
    private static RealMatrix slopes(
            UnaryOperator<double[]> residuals, RealVector point, RealVector misses, double difference) {
        RealMatrix slopes = MatrixUtils.createRealMatrix(misses.getDimension(), point.getDimension());
        for (int k = 0; k < point.getDimension(); k++) {
            for (double step : new double[] {difference, -difference}) {
                double[] moved = point.toArray();
                moved[k] += step;
                RealVector slope = MatrixUtils.createRealVector(residuals.apply(moved))
                        .subtract(misses)
                        .mapDivide(step);
                if (Double.isFinite(slope.getNorm())) {
                    slopes.setColumnVector(k, slope);
                    break;
                }
            }
        }
        return slopes;
    }
}
