package org.quadrat.dependence.elliptical;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.quadrat.api.CancelledException;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Wording;
import org.quadrat.api.dependence.Copula;
import org.quadrat.api.dependence.Dependence;
import org.quadrat.api.dependence.DependenceRequest;
import org.quadrat.api.distribution.Distribution;
import org.quadrat.api.plugin.Option;
import org.quadrat.api.table.TableReader;
import org.quadrat.lib.statistics.Ranks;
import org.quadrat.lib.statistics.Triangle;

/**
 * Pearson's correlations, through a Gaussian copula. For each pair it finds the correlation of the normal scores that
 * gives the inputs themselves the one that is wanted. This is the Nataf model (Liu and Der Kiureghian 1986).
 */
@Component
public final class PearsonCorrelation implements Dependence {
    /** A correlation that is this near to the end of its possible range is taken as that end. */
    private static final double SLACK = 1e-4;

    private final TableReader tables;

    @Activate
    public PearsonCorrelation(@Reference TableReader tables) {
        this.tables = tables;
    }

    @Override
    public String name() {
        return "correlation";
    }

    @Override
    public String summary() {
        return "Pearson's correlations, through a Gaussian copula that reaches them for these distributions";
    }

    @Override
    public List<Option<?>> options() {
        return CorrelationOptions.ALL;
    }

    @Override
    public List<Copula> create(DependenceRequest request) {
        Correlations given = CorrelationOptions.read(request, tables);
        return given.groups().stream()
                .map(group -> copula(given, group, request))
                .toList();
    }

    private static Copula copula(Correlations given, List<Integer> group, DependenceRequest request) {
        double[][] matrix = given.matrix(group, value -> value);
        if (Triangle.of(matrix).isEmpty()) {
            throw Refusal.of(given, group, request.inputs(), value -> value, value -> value);
        }
        List<String> names = group.stream().map(request.inputs()::get).toList();
        List<HermiteSeries> series = group.stream()
                .map(input -> new HermiteSeries(distribution(input, request)))
                .toList();
        double[][] ranks = new double[matrix.length][matrix.length];
        for (int i = 0; i < matrix.length; i++) {
            CancelledException.check();
            for (int j = 0; j < i; j++) {
                matrix[i][j] =
                        ofScores(matrix[i][j], series.get(i), series.get(j), names.get(j) + " and " + names.get(i));
                matrix[j][i] = matrix[i][j];
                // Ties give discrete inputs another rank correlation than their scores have.
                ranks[i][j] = series.get(i).hasTies() || series.get(j).hasTies()
                        ? Double.NaN
                        : Ranks.fromGaussian(matrix[i][j]);
                ranks[j][i] = ranks[i][j];
            }
        }
        return new GaussianCopula(
                group,
                ranks,
                Triangle.of(matrix)
                        .orElseThrow(
                                () -> new InvalidInputException(
                                        "the correlations of " + Wording.list(names)
                                                + " are possible pair by pair, but a Gaussian copula cannot reach them together for these distributions; weaken the strongest, or give rank-correlation instead")));
    }

    private static Distribution distribution(int input, DependenceRequest request) {
        String name = Wording.quote(request.inputs().get(input));
        Distribution distribution = request.distributions()
                .apply(input)
                .orElseThrow(
                        () -> new InvalidInputException(
                                name
                                        + " has no distribution of numbers of its own, since it has labels or its parameters depend on other inputs"));
        if (!distribution.hasVarianceWithin(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)) {
            throw new InvalidInputException(
                    name
                            + " has no finite variance, and so no Pearson correlation; truncate it, or give rank-correlation instead");
        }
        return distribution;
    }

    /** An input that is fixed, as in a scenario, has no correlation, and needs none. */
    private static double ofScores(double wanted, HermiteSeries first, HermiteSeries second, String pair) {
        if (wanted == 0 || first.isFixed() || second.isFixed()) {
            return 0;
        }
        DoubleUnaryOperator reached = first.correlationWith(second);
        double least = reached.applyAsDouble(-1);
        double most = reached.applyAsDouble(1);
        if (wanted < least - SLACK || wanted > most + SLACK) {
            throw new InvalidInputException(pair + " cannot have the correlation " + Wording.number(wanted)
                    + "; with their distributions it can only lie from "
                    + Wording.number(Math.ceil(1000 * (least - SLACK)) / 1000) + " to "
                    + Wording.number(Math.floor(1000 * (most + SLACK)) / 1000)
                    + ". A rank-correlation can have any value from -1 to 1");
        }
        if (wanted <= least + 1e-12 || wanted >= most - 1e-12) {
            return Math.signum(wanted);
        }
        return new BrentSolver(1e-13, 1e-13, 0)
                .findRoot(correlation -> reached.applyAsDouble(correlation) - wanted, -1, 1);
    }
}
