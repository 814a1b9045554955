package org.quadrat.integrand.moran;

import java.util.Arrays;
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
 * Minus the sum of the logarithms of d + 1 uniform spacings: Cheng and Davenport (1988), equation (5.1). Its mean is (d
 * + 1) H<sub>d</sub>.
 */
@Component
public final class Moran implements Integrand {
    private static final Option<Long> D =
            Option.whole("d", "The sample's size (default: the study's inputs, or 4)", 1, Limits.INPUTS);

    @Override
    public String name() {
        return "moran";
    }

    @Override
    public String summary() {
        return "Moran's goodness-of-fit statistic of a sample that is uniform on (0, 1)";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(D);
    }

    @Override
    public Model create(ModelRequest request) {
        return new Spacings(request.allInputs(D, 4));
    }

    private record Spacings(List<Input> inputs) implements Model {
        @Override
        public void evaluate(Batch batch) {
            double[] sample = new double[inputs.size()];
            for (int row = 0; row < batch.rows(); row++) {
                Arrays.sort(batch.point(row, sample));
                double sum = -Math.log(sample[0]) - Math.log(1 - sample[sample.length - 1]);
                for (int j = 1; j < sample.length; j++) {
                    sum -= Math.log(sample[j] - sample[j - 1]);
                }
                batch.output(0)[row] = sum;
            }
        }
    }
}
