package org.quadrat.engine.procedure;

import java.util.Optional;
import org.quadrat.api.study.Settings;

/** How well each mean is to be known. It is enough to meet either bound, and one that is not asked for is 0. */
public record Tolerance(double absolute, double relative) {
    static Optional<Tolerance> of(Settings settings) {
        Tolerance tolerance = new Tolerance(
                settings.find(Settings.TOLERANCE).orElse(0.0),
                settings.find(Settings.RELATIVE_TOLERANCE).orElse(0.0));
        return Optional.of(tolerance).filter(each -> each.absolute + each.relative > 0);
    }

    /**
     * Returns the greatest error that is within the tolerance, even if the true mean is that much nearer to 0 than the
     * estimate.
     */
    double allowed(double mean) {
        return Math.max(absolute, relative * Math.abs(mean) / (1 + relative));
    }
}
