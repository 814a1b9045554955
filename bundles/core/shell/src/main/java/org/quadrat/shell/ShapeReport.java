package org.quadrat.shell;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.quadrat.api.Wording;
import org.quadrat.api.report.Table;
import org.quadrat.api.report.Value;
import org.quadrat.api.study.Estimate;
import org.quadrat.api.study.Interval;
import org.quadrat.api.study.Result;

/** The quantiles and the cdf in the report of a run. */
final class ShapeReport {
    private ShapeReport() {}

    static Value.Fields quantiles(Estimate estimate) {
        return keyed(
                estimate.quantiles(),
                quantile -> Value.Fields.NONE
                        .with("value", Value.of(quantile.value().orElse(Double.NaN)))
                        .with("interval", Pieces.of(quantile.interval()))
                        .with("replicateMean", Value.of(quantile.replicateMean()))
                        .with("replicateVariance", Pieces.rough(quantile.replicateVariance(), 2))
                        .with("replicateRange", Pieces.of(Optional.of(quantile.replicateRange()))));
    }

    static Value.Fields cdf(Estimate estimate) {
        return keyed(
                estimate.cdf(),
                share -> Value.Fields.NONE
                        .with("value", Value.of(share.mean()))
                        .with("standardError", Pieces.rough(share.standardError(), 2))
                        .with("interval", Pieces.of(share.interval()))
                        .with("replicateVariance", Pieces.rough(share.replicateVariance(), 2)));
    }

    /** Fields whose names are numbers, without an exponent where they have a short form without one. */
    static <T> Value.Fields keyed(Map<Double, T> items, Function<T, Value> value) {
        Map<String, Value> fields = new LinkedHashMap<>();
        items.forEach((number, item) -> fields.put(key(number), value.apply(item)));
        return new Value.Fields(fields);
    }

    static String key(double number) {
        String plain = BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
        return plain.length() < 20 ? plain : Wording.number(number);
    }

    /**
     * Returns the tables of the standard deviations that have intervals, and of the quantiles and the cdf if those were
     * asked for.
     */
    static List<Table> tables(Result result) {
        List<List<Value.Cell>> quantiles = new ArrayList<>();
        List<List<Value.Cell>> shares = new ArrayList<>();
        List<List<Value.Cell>> spreads = new ArrayList<>();
        result.outputs().forEach((name, estimate) -> {
            estimate.sdInterval()
                    .ifPresent(interval -> spreads.add(Lists.join(List.of(
                            List.of(
                                    Value.of(name),
                                    Value.withError(estimate.sd().orElseThrow(), Pieces.precision(interval))),
                            Pieces.ends(Optional.of(interval), Pieces.precision(interval))))));
            estimate.quantiles()
                    .forEach((p, quantile) -> quantiles.add(row(
                            name,
                            p,
                            quantile.value().orElse(Double.NaN),
                            quantile.interval(),
                            quantile.interval()
                                    .map(Pieces::precision)
                                    .orElse(ResultReport.precision(estimate, result)))));
            estimate.cdf()
                    .forEach((threshold, share) -> shares.add(row(
                            name, threshold, share.mean(), share.interval(), ResultReport.precision(share, result))));
        });
        List<String> ends = Pieces.endColumns("lower", "upper", result.confidence());
        return Stream.of(
                        Table.headed(
                                "sds=Standard deviations", Lists.join(List.of(List.of("output", "sd"), ends)), spreads),
                        Table.headed(
                                "quantiles=Quantiles",
                                Lists.join(List.of(List.of("output", "probability", "quantile"), ends)),
                                quantiles),
                        Table.headed(
                                "cdf=Cdf",
                                Lists.join(List.of(List.of("output", "threshold=at most", "cdf=probability"), ends)),
                                shares))
                .filter(table -> table.block(0).get(0).rows() > 0)
                .toList();
    }

    private static List<Value.Cell> row(
            String output, double at, double value, Optional<Interval> interval, double error) {
        return Lists.join(List.of(
                List.of(Value.of(output), Value.of(at), Value.withError(value, error)), Pieces.ends(interval, error)));
    }
}
