package org.quadrat.integrand.ishigami;

import java.util.List;
import org.quadrat.api.model.Integrand;
import org.quadrat.testkit.IntegrandContract;

class IshigamiTest extends IntegrandContract {
    @Override
    protected Integrand plugin() {
        return new Ishigami();
    }

    @Override
    protected List<Case> cases() {
        List<Double> point = List.of(Math.PI / 6, Math.PI / 4, 2.0);
        return List.of(
                new Case("ishigami", point, List.of(0.5 + 3.5 + 0.8)),
                new Case("ishigami:a=2:b=1", point, List.of(0.5 + 1 + 8)));
    }
}
