package org.quadrat.engine.estimation;

import java.util.List;
import org.quadrat.api.study.Settings;

/**
 * What is to be estimated for each output, besides its mean and standard deviation.
 *
 * @param confidence the level of the intervals
 * @param probabilities those of the quantiles, each once
 * @param thresholds the values at which the cdf is estimated, each once
 */
public record EstimationGoals(double confidence, List<Double> probabilities, List<Double> thresholds) {
    /** Reads the goals from a study's settings. */
    public static EstimationGoals of(Settings settings) {
        return new EstimationGoals(
                settings.find(Settings.CONFIDENCE).orElseThrow(),
                settings.find(Settings.QUANTILES).orElse(List.of()).stream()
                        .distinct()
                        .toList(),
                settings.find(Settings.CDF).orElse(List.of()).stream()
                        .distinct()
                        .toList());
    }
}
