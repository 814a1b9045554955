package org.quadrat.integrand.moran;

import java.util.List;
import org.quadrat.api.model.Integrand;
import org.quadrat.testkit.IntegrandContract;

class MoranTest extends IntegrandContract {
    @Override
    protected Integrand plugin() {
        return new Moran();
    }

    @Override
    protected List<Case> cases() {
        return List.of(
                new Case("moran", List.of(0.8, 0.2, 0.6, 0.4), List.of(5 * Math.log(5))),
                new Case("moran:d=1", List.of(0.25), List.of(Math.log(16.0 / 3))));
    }
}
