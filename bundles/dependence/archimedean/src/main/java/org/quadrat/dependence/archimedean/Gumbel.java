package org.quadrat.dependence.archimedean;

import org.osgi.service.component.annotations.Component;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.dependence.Dependence;

/**
 * &psi;(s) = exp(-x), tracked as x = s<sup>1/&theta;</sup>. Its m-th derivative is &psi; s<sup>-m</sup> times a
 * polynomial in x with positive coefficients.
 */
@Component(service = Dependence.class)
public final class Gumbel extends Archimedean {
    @Override
    public String name() {
        return "gumbel";
    }

    @Override
    public String summary() {
        return "High values tend to come together; theta >= 1";
    }

    @Override
    double theta(double tau) {
        return 1 / (1 - tau);
    }

    @Override
    Rows rows(double theta, int size) {
        if (theta < 1) {
            throw new InvalidInputException(
                    "theta must be at least 1 for gumbel, and tau at least 0; frank can be negative");
        }
        double[][] polynomials = new double[size][size + 1];
        polynomials[0][0] = 1;
        for (int m = 1; m < size; m++) {
            for (int k = 1; k <= m; k++) {
                polynomials[m][k] = polynomials[m - 1][k - 1] / theta + (m - 1 - k / theta) * polynomials[m - 1][k];
            }
        }
        return row -> {
            double sum = -Math.log(row[0]);
            for (int m = 1; m < row.length; m++) {
                double x = sum;
                double[] polynomial = polynomials[m];
                double decay = m * theta;
                double before = polynomial(polynomial, x);
                double growth = descend(
                        g -> -x * Math.expm1(g)
                                - decay * g
                                + Math.log(polynomial(polynomial, x * Math.exp(g)) / before),
                        Math.log(row[m]));
                sum *= Math.exp(growth);
                row[m] = Math.exp(-sum * Math.exp(logOneLessExp(theta * growth) / theta));
            }
        };
    }
}
