package org.quadrat.surrogate.singleindex;

import org.quadrat.api.surrogate.Surrogate;
import org.quadrat.testkit.SurrogateContract;

class SingleIndexTest extends SurrogateContract {
    @Override
    protected Surrogate plugin() {
        return new SingleIndex();
    }
}
