package org.quadrat.estimator.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.quadrat.api.estimator.Estimator;
import org.quadrat.api.estimator.EstimatorRequest;
import org.quadrat.api.plugin.Spec;
import org.quadrat.api.sampler.Guarantee;
import org.quadrat.api.study.Sampling;
import org.quadrat.testkit.EstimatorContract;

class RegressionEstimatorTest extends EstimatorContract {
    @Override
    protected Estimator plugin() {
        return new RegressionEstimator();
    }

    private EstimatorRequest request(long n, long replicates, Guarantee guarantee) {
        return request(new Sampling(Spec.parse("lhs"), n, replicates, 1), 5, Set.of(guarantee));
    }

    @Test
    void refusesWhatItCannotEstimateBeforeAnyRun() {
        assertThat(plugin().runsToKeep(request(16, 1, Guarantee.LATIN))).isEqualTo(16);
        assertThatThrownBy(() -> plugin().runsToKeep(request(15, 1, Guarantee.LATIN)))
                .hasMessageContaining("n of at least 16");
        assertThatThrownBy(() -> plugin().runsToKeep(request(16, 2, Guarantee.LATIN)))
                .hasMessageContaining("one replicate");
        assertThatThrownBy(() -> plugin().runsToKeep(request(16, 1, Guarantee.INDEPENDENT)))
                .hasMessageContaining("Latin hypercube");
    }
}
