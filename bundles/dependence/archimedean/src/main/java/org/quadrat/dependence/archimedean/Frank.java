package org.quadrat.dependence.archimedean;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.dependence.Dependence;

/**
 * &psi;(s) = -log(1 - z)/&theta; with z = (1 - e<sup>-&theta;</sup>) e<sup>-s</sup>, tracked as -log z. Its m-th
 * derivative is z (1 - z)<sup>-m</sup> times an Eulerian polynomial in z. A negative parameter mirrors the second of
 * two inputs.
 */
@Component(service = Dependence.class)
public final class Frank extends Archimedean {
    @Override
    public String name() {
        return "frank";
    }

    @Override
    public String summary() {
        return "Symmetric, with independent extremes; theta may be negative for two inputs";
    }

    /** tau is 1 - 4 (1 - D)/theta, where D is the mean of t/(e<sup>t</sup> - 1) up to theta (Genest 1987). */
    @Override
    double theta(double tau) {
        int steps = 20_000;
        return Math.abs(tau) < 1e-3
                ? 9 * tau
                : Math.signum(tau)
                        * descend(
                                theta -> 4
                                                / theta
                                                * (1
                                                        - IntStream.range(0, steps)
                                                                        .mapToDouble(i ->
                                                                                (i + 0.5) * Math.min(theta, 40) / steps)
                                                                        .map(t -> t / Math.expm1(t))
                                                                        .sum()
                                                                / steps
                                                                * Math.min(1, 40 / theta))
                                        - 1,
                                -Math.abs(tau));
    }

    @Override
    Rows rows(double signed, int size) {
        if (signed == 0 || (signed < 0 && size > 2)) {
            throw new InvalidInputException(
                    "theta and tau must not be 0 for frank, and can be negative only for two inputs");
        }
        double theta = Math.abs(signed);
        double[][] eulerian = new double[size][size];
        eulerian[0][0] = 1;
        for (int n = 1; n < size; n++) {
            for (int k = 0; k < n; k++) {
                eulerian[n][k] = (k + 1) * eulerian[n - 1][k] + (k == 0 ? 0 : (n - k) * eulerian[n - 1][k - 1]);
            }
        }
        double start = -logOneLessExp(theta);
        return row -> {
            double sum = -logOneLessExp(theta * row[0]);
            for (int m = 1; m < row.length; m++) {
                double y = sum;
                int order = m;
                DoubleUnaryOperator logDerivative = at ->
                        -at - order * logOneLessExp(at) + Math.log(polynomial(eulerian[order - 1], Math.exp(-at)));
                double before = logDerivative.applyAsDouble(y);
                double added = y
                        * Math.expm1(
                                descend(g -> logDerivative.applyAsDouble(y * Math.exp(g)) - before, Math.log(row[m])));
                double u = -logOneLessExp(added + start) / theta;
                row[m] = signed < 0 ? Math.max(0, 1 - u) : u;
                sum += added;
            }
        };
    }
}
