package org.example.extension;

import java.util.List;
import org.quadrat.api.model.Integrand;
import org.quadrat.testkit.IntegrandContract;

class CantileverTest extends IntegrandContract {
    @Override
    protected Integrand plugin() {
        return new Cantilever();
    }

    @Override
    protected List<Case> cases() {
        return List.of(new Case("cantilever:stiffness=1e6", List.of(600.0, 2.0), List.of(0.0016, 1200.0)));
    }
}
