package org.quadrat.dependence.elliptical;

import java.util.List;
import org.quadrat.api.dependence.Dependence;
import org.quadrat.testkit.DependenceContract;

class StudentCopulaTest extends DependenceContract {
    @Override
    protected Dependence plugin() {
        return new StudentCopula();
    }

    /** An elliptical copula has the value (1 + tau)/4 at its middle. The others are by SciPy's multivariate_t. */
    @Override
    protected List<Case> cases() {
        return List.of(
                new Case("student-t:inputs=a,b:df=0.5:tau=-0.4", List.of(0.5, 0.5), 0.15),
                new Case("student-t:inputs=a,b:df=2:correlation=0", List.of(0.05, 0.05), 0.00994),
                new Case("student-t:inputs=a,b,d:df=3:correlation=0.5", List.of(0.1, 0.2, 0.1), 0.02904));
    }
}
