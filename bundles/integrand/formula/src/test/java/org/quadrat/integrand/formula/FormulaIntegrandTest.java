package org.quadrat.integrand.formula;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.quadrat.api.model.Input;
import org.quadrat.api.model.Integrand;
import org.quadrat.api.model.Model;
import org.quadrat.api.model.ModelRequest;
import org.quadrat.testkit.IntegrandContract;

class FormulaIntegrandTest extends IntegrandContract {
    @Override
    protected Integrand plugin() {
        return new FormulaIntegrand();
    }

    @Override
    protected List<Case> cases() {
        return List.of(
                new Case("formula:y=x1 * x3", List.of(0.5, 0.1, 0.25), List.of(0.125)),
                new Case("formula:y=x1>=0.5:d=2", List.of(0.5, 0.1), List.of(1.0)));
    }

    @Test
    void usesTheStudysInputsAndConstants() {
        List<Input> inputs = List.of(Input.uniform("load", 0, 9));
        Model model =
                plugin().create(new ModelRequest(options("formula:y=load > limit"), inputs, Map.of("limit", 8.0)));
        assertThat(model.inputs()).isEqualTo(inputs);
        assertThat(model.isEvent("y")).isTrue();
    }
}
