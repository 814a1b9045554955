package org.quadrat.surrogate.polynomialchaos;

import org.quadrat.api.surrogate.Surrogate;
import org.quadrat.testkit.SurrogateContract;

class PolynomialChaosTest extends SurrogateContract {
    @Override
    protected Surrogate plugin() {
        return new PolynomialChaos();
    }
}
