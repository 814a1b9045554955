package org.quadrat.integrand.python;

import org.quadrat.api.model.Integrand;
import org.quadrat.testkit.PluginContract;

/** Its models need outside programs, and are run in the tests of the product. */
class PythonIntegrandTest extends PluginContract<Integrand> {
    @Override
    protected Integrand plugin() {
        return new PythonIntegrand();
    }
}
