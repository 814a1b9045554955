package org.quadrat.surrogate.gaussianprocess;

import org.quadrat.api.surrogate.Surrogate;
import org.quadrat.testkit.SurrogateContract;

class GaussianProcessTest extends SurrogateContract {
    @Override
    protected Surrogate plugin() {
        return new GaussianProcess();
    }
}
