package org.quadrat.dependence.archimedean;

import org.osgi.service.component.annotations.Component;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.dependence.Dependence;

/** &psi;(s) = (1 + s)<sup>-1/&theta;</sup>, tracked as log(1 + s). */
@Component(service = Dependence.class)
public final class Clayton extends Archimedean {
    @Override
    public String name() {
        return "clayton";
    }

    @Override
    public String summary() {
        return "Low values tend to come together; theta > 0";
    }

    @Override
    double theta(double tau) {
        return 2 * tau / (1 - tau);
    }

    @Override
    Rows rows(double theta, int size) {
        if (theta <= 0) {
            throw new InvalidInputException("theta and tau must be positive for clayton; frank can be negative");
        }
        return row -> {
            double sum = -theta * Math.log(row[0]);
            for (int m = 1; m < row.length; m++) {
                double growth = -Math.log(row[m]) / (1 / theta + m);
                double logAdded = sum + growth + logOneLessExp(growth);
                row[m] = Math.exp(-(Math.max(0, logAdded) + Math.log1p(Math.exp(-Math.abs(logAdded)))) / theta);
                sum += growth;
            }
        };
    }
}
