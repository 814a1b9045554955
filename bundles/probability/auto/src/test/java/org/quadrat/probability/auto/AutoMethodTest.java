package org.quadrat.probability.auto;

import org.quadrat.api.plugin.Plugins;
import org.quadrat.api.probability.ProbabilityMethod;
import org.quadrat.probability.importance.ImportanceSampling;
import org.quadrat.testkit.ProbabilityMethodContract;

class AutoMethodTest extends ProbabilityMethodContract {
    @Override
    protected ProbabilityMethod plugin() {
        return new AutoMethod();
    }

    /** Without the Sobol' sampler, the method takes Latin hypercubes. */
    @Override
    protected Plugins plugins() {
        return Plugins.of(new ImportanceSampling());
    }
}
