package org.quadrat.estimator.surrogate;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Wording;
import org.quadrat.api.study.InputSpace;

/** Computes the mean of a fit where one input is held at a value, and the others vary. */
final class MainEffect {
    /** The mean is over so many points of the other inputs. */
    private static final int BACKGROUND = 256;

    private MainEffect() {}

    /**
     * Returns the main effect at each of some values.
     *
     * @param fit predicts at points on the inputs' scales
     * @throws InvalidInputException if there is no such independent input
     */
    static double[] of(InputScales scales, String input, double[] values, Function<double[][], double[]> fit) {
        InputSpace space = scales.space();
        int own = space.names().indexOf(input);
        if (own < 0 || !space.isIndependent(own)) {
            throw new InvalidInputException(Wording.unknown(
                    "independent input",
                    input,
                    IntStream.range(0, space.names().size())
                            .filter(space::isIndependent)
                            .mapToObj(space.names()::get)
                            .toList()));
        }
        double[][] background = scales.sample(BACKGROUND, 1, 0)[0];
        double[] scaled = scales.all().get(own).transform(values);
        double[][] points = new double[background.length][BACKGROUND * values.length];
        for (int j = 0; j < points.length; j++) {
            int column = j;
            Arrays.setAll(points[j], i -> column == own ? scaled[i / BACKGROUND] : background[column][i % BACKGROUND]);
        }
        double[] predictions = values.length == 0 ? values : fit.apply(points);
        return IntStream.range(0, values.length)
                .mapToDouble(v -> Arrays.stream(predictions, v * BACKGROUND, (v + 1) * BACKGROUND)
                        .average()
                        .orElseThrow())
                .toArray();
    }
}
