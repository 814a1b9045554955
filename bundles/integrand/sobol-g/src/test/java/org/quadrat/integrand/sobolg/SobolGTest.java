package org.quadrat.integrand.sobolg;

import java.util.List;
import org.quadrat.api.model.Integrand;
import org.quadrat.testkit.IntegrandContract;

class SobolGTest extends IntegrandContract {
    @Override
    protected Integrand plugin() {
        return new SobolG();
    }

    @Override
    protected List<Case> cases() {
        return List.of(
                new Case("sobol-g:a=0,1", List.of(0.125, 0.5), List.of(1.5 * 0.5)),
                new Case(
                        "sobol-g",
                        List.of(0.25, 0.75, 0.5, 1.0, 0.25, 0.25, 0.25, 0.0),
                        List.of(4.5 / 5.5 * 1.1 * 1.01)));
    }
}
