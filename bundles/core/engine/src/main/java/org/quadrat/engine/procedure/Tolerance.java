package org.quadrat.engine.procedure;

import java.util.Optional;
import org.quadrat.api.study.Settings;

/** How well each mean is to be known: to within either bound, of which one may be 0. */
public record Tolerance(double absolute, double relative) {
    static Optional<Tolerance> of(Settings settings) {
        Tolerance tolerance = new Tolerance(
                settings.find(Settings.TOLERANCE).orElse(0.0),
                settings.find(Settings.RELATIVE_TOLERANCE).orElse(0.0));
        return Optional.of(tolerance).filter(each -> each.absolute + each.relative > 0);
    }

    /** The greatest error that is within the tolerance, even if the truth is that much nearer to 0 than the mean. */
    double allowed(double mean) {
        return Math.max(absolute, relative * Math.abs(mean) / (1 + relative));
    }
}
