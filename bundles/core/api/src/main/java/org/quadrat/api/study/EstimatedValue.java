package org.quadrat.api.study;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.quadrat.api.report.Value;

/**
 * One estimated figure, such as a quantile or a Sobol' index.
 *
 * @param standardError empty where the method has none
 * @param interval at the result's confidence; empty where the runs give none
 */
public record EstimatedValue(double value, OptionalDouble standardError, Optional<Interval> interval) {
    /** Creates a figure that has both a standard error and an interval. */
    public static EstimatedValue of(double value, double standardError, double lower, double upper) {
        return new EstimatedValue(value, OptionalDouble.of(standardError), Optional.of(new Interval(lower, upper)));
    }

    /** Creates a figure that has no error bar. */
    public static EstimatedValue alone(double value) {
        return new EstimatedValue(value, OptionalDouble.empty(), Optional.empty());
    }

    /** Returns the figure as reports give it: {@code value}, {@code standardError} and {@code interval}. */
    public Value.Fields fields() {
        return Value.Fields.NONE
                .with("value", Value.of(value))
                .with("standardError", Value.of(standardError.orElse(Double.NaN)))
                .with(
                        "interval",
                        interval.<Value>map(ends ->
                                        new Value.Items(List.of(Value.of(ends.lower()), Value.of(ends.upper()))))
                                .orElse(Value.UNKNOWN));
    }
}
