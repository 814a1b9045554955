package org.quadrat.integrand.expsum;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.quadrat.api.Limits;
import org.quadrat.api.model.Batch;
import org.quadrat.api.model.Input;
import org.quadrat.api.model.Integrand;
import org.quadrat.api.model.Model;
import org.quadrat.api.model.ModelRequest;
import org.quadrat.api.plugin.Option;

/**
 * exp(x<sub>1</sub> + ... + x<sub>d</sub>), Hoshino and Takemura's example. On the unit cube its mean is (e -
 * 1)<sup>d</sup>.
 */
@Component
public final class ExpSum implements Integrand {
    private static final Option<Long> D =
            Option.whole("d", "Number of inputs (default: the study's, or 4)", 1, Limits.INPUTS);

    @Override
    public String name() {
        return "exp-sum";
    }

    @Override
    public String summary() {
        return "exp(x1 + ... + xd), uniform on (0, 1); the mean is (e - 1)^d";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(D);
    }

    @Override
    public Model create(ModelRequest request) {
        return new Exponential(request.allInputs(D, 4));
    }

    private record Exponential(List<Input> inputs) implements Model {
        @Override
        public void evaluate(Batch batch) {
            int rows = batch.rows();
            double[] y = batch.output(0);
            System.arraycopy(batch.input(0), 0, y, 0, rows);
            for (int j = 1; j < inputs.size(); j++) {
                double[] x = batch.input(j);
                for (int i = 0; i < rows; i++) {
                    y[i] += x[i];
                }
            }
            for (int i = 0; i < rows; i++) {
                y[i] = Math.exp(y[i]);
            }
        }
    }
}
