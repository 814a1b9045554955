package org.quadrat.probability.kriging;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quadrat.api.plugin.Options;
import org.quadrat.api.plugin.Spec;
import org.quadrat.api.probability.Event;
import org.quadrat.api.probability.LimitState;
import org.quadrat.api.probability.ProbabilityRequest;
import org.quadrat.api.surrogate.Surrogate;
import org.quadrat.lib.approximation.Vectors;
import org.quadrat.lib.reliability.CheapLimitState;
import org.quadrat.lib.reliability.Run;
import org.quadrat.lib.reliability.Shortfall;

/** An event whose margins are replaced by fits to the runs so far. */
final class FittedEvent {
    /** More margins than this are fitted as one, which is the shortfall of the whole event. */
    private static final int MOST_MARGINS = 12;

    private static final int BLOCK = 512;

    private final ProbabilityRequest request;
    private final LimitState state;
    private final Event event;
    private final List<MarginModel> models;
    private final List<Event.Condition> conditions;
    private @Nullable Shortfall whole;

    FittedEvent(ProbabilityRequest request, Spec spec) {
        this.request = request;
        state = request.limitState();
        event = state.event().margins() > MOST_MARGINS ? Event.SIMPLE : state.event();
        Surrogate surrogate = request.plugins().find(Surrogate.ROLE, spec);
        List<Spec> variants = surrogate.variants(Options.of(surrogate.options(), spec));
        models = Stream.generate(() -> new MarginModel(surrogate, variants))
                .limit(event.margins())
                .toList();
        conditions = event.branches().stream()
                .flatMap(branch -> branch.conditions().stream())
                .distinct()
                .toList();
    }

    /** Returns whether the fitted event has the branches of the true one. */
    boolean keepsBranches() {
        return event.equals(state.event());
    }

    /** Fits each margin again; {@code thorough} says to try more ways of fitting it. */
    void update(List<Run> runs, boolean thorough) {
        whole = whole == null ? new Shortfall(state.event(), runs) : whole;
        Places places = new Places(Run.points(runs), state);
        places.columns(true);
        IntStream.range(0, models.size())
                .forEach(k -> models.get(k).update(places, margins(runs, k), thorough, request.parallel()));
    }

    /** Returns the fits of the margins that have varied. */
    List<MarginFit> fits() {
        return models.stream().flatMap(model -> model.fit().stream()).toList();
    }

    /** Returns whether some margin could not be fitted, because it has not varied. */
    boolean hasConstantMargin() {
        return fits().size() < models.size();
    }

    /** Returns the event as the fits predict it. */
    CheapLimitState predicted() {
        return new CheapLimitState(state.dimension(), event, points -> each(points, MarginModel::predict));
    }

    /** Returns the event as it would be if every fit erred towards safety by so many standard deviations. */
    CheapLimitState plausible(double sds) {
        Event shifted = new Event(
                conditions.size(),
                event.branches().stream()
                        .map(branch -> new Event.Branch(branch.conditions().stream()
                                .map(condition -> new Event.Condition(conditions.indexOf(condition), true))
                                .toList()))
                        .toList());
        return new CheapLimitState(state.dimension(), shifted, points -> {
            double[][] means = each(points, MarginModel::predict);
            double[][] errors = each(points, MarginModel::sds);
            return IntStream.range(0, points.length)
                    .mapToObj(i -> conditions.stream()
                            .mapToDouble(
                                    condition -> condition.shortfall(means[i]) - sds * errors[i][condition.margin()])
                            .toArray())
                    .toArray(double[][]::new);
        });
    }

    /**
     * Returns for each point by how many standard deviations the fits must err for the event to occur there. That is
     * negative where they predict it. For one margin it is the U of Echard, Gayton and Lemaire (2011), with a sign.
     */
    double[] safety(double[][] points) {
        double[][] means = each(points, MarginModel::predict);
        double[][] errors = each(points, MarginModel::sds);
        return IntStream.range(0, points.length)
                .mapToDouble(i -> event.branches().stream()
                        .mapToDouble(branch -> branch.conditions().stream()
                                .mapToDouble(condition ->
                                        condition.shortfall(means[i]) / Math.max(1e-100, errors[i][condition.margin()]))
                                .max()
                                .orElseThrow())
                        .min()
                        .orElseThrow())
                .toArray();
    }

    /**
     * Returns whether some fit has misjudged one of the runs by far more than it allows for, and by enough to matter.
     */
    boolean isContradictedBy(List<Run> runs) {
        Places places = new Places(Run.points(runs), state);
        return IntStream.range(0, models.size())
                .anyMatch(k -> models.get(k).isContradictedBy(places, margins(runs, k)));
    }

    private double[] margins(List<Run> runs, int margin) {
        return runs.stream()
                .mapToDouble(run -> keepsBranches()
                        ? run.margins()[margin]
                        : requireNonNull(whole).of(run.margins()))
                .toArray();
    }

    /** Returns a figure of each margin's fit, with one row for each point. */
    private double[][] each(double[][] points, BiFunction<MarginModel, Places, double[]> figure) {
        List<Places> blocks = IntStream.iterate(0, from -> from < points.length, from -> from + BLOCK)
                .mapToObj(from ->
                        new Places(Arrays.copyOfRange(points, from, Math.min(points.length, from + BLOCK)), state))
                .toList();
        if (fits().stream().anyMatch(fit -> fit.form().arguments() == MarginFit.Arguments.INPUTS)) {
            // The limit state is for one thread.
            blocks.forEach(places -> places.columns(true));
        }
        double[][] rows = new double[points.length][];
        request.parallel()
                .forEach(
                        blocks.size(),
                        b -> System.arraycopy(
                                Vectors.transposed(models.stream()
                                        .map(model -> figure.apply(model, blocks.get(b)))
                                        .toArray(double[][]::new)),
                                0,
                                rows,
                                b * BLOCK,
                                blocks.get(b).count()));
        return rows;
    }
}
