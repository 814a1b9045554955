package org.quadrat.integrand.fmu;

import org.quadrat.api.model.Integrand;
import org.quadrat.testkit.PluginContract;

/** Its models need outside programs, and are run in the tests of the product. */
class FmuIntegrandTest extends PluginContract<Integrand> {
    @Override
    protected Integrand plugin() {
        return new FmuIntegrand();
    }
}
