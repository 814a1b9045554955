package org.quadrat.integrand.expsum;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.quadrat.api.model.Input;
import org.quadrat.api.model.Integrand;
import org.quadrat.api.model.ModelRequest;
import org.quadrat.testkit.IntegrandContract;

class ExpSumTest extends IntegrandContract {
    @Override
    protected Integrand plugin() {
        return new ExpSum();
    }

    @Override
    protected List<Case> cases() {
        return List.of(
                new Case("exp-sum", List.of(0.1, 0.2, 0.3, 0.4), List.of(Math.E)),
                new Case("exp-sum:d=1", List.of(0.5), List.of(Math.sqrt(Math.E))));
    }

    @Test
    void refusesADimensionThatContradictsTheStudy() {
        assertThatThrownBy(() -> plugin().create(new ModelRequest(options("exp-sum:d=3"), Input.unitCube(2), Map.of())))
                .hasMessageContaining("d is 3, but the study has 2 inputs");
    }
}
