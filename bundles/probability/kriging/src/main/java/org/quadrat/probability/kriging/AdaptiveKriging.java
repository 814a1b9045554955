package org.quadrat.probability.kriging;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.quadrat.api.Note;
import org.quadrat.api.plugin.Option;
import org.quadrat.api.plugin.Spec;
import org.quadrat.api.probability.LimitState;
import org.quadrat.api.probability.ProbabilityEstimate;
import org.quadrat.api.probability.ProbabilityMethod;
import org.quadrat.api.probability.ProbabilityRequest;
import org.quadrat.api.sampler.RandomKey;
import org.quadrat.lib.approximation.Vectors;
import org.quadrat.lib.reliability.EvenPoints;
import org.quadrat.lib.reliability.Run;
import org.quadrat.lib.statistics.Normal;

/**
 * Adaptive kriging, after AK-MCS (Echard, Gayton and Lemaire 2011). It fits a surrogate to each margin, and adds runs
 * in batches where the fits are unsure whether the event occurs. The probability is that of the fitted event.
 *
 * <p>The batches do not depend on the budget, so a larger budget starts with the runs of a smaller one.
 */
@Component
public final class AdaptiveKriging implements ProbabilityMethod {
    private static final Option<Spec> SURROGATE = Option.spec(
                    "surrogate", "The kind of fit; see: quadrat list surrogate")
            .withDefault("gaussian-process");

    /** The time of a fit grows with the cube of its runs. */
    private static final int MOST_RUNS = 1000;

    /** Runs are sought wherever the fits would have to err by less than so many standard deviations. */
    private static final double SEARCHED_SDS = 3;

    /** Once the doubtful points have less than this share of the probability, most runs look for other regions. */
    private static final double SETTLED = 0.01;

    @Override
    public String name() {
        return "kriging";
    }

    @Override
    public String summary() {
        return "Adaptive kriging: for a costly model with up to about 20 inputs, in 50 to 500 runs";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(SURROGATE);
    }

    @Override
    public ProbabilityEstimate estimate(ProbabilityRequest request) {
        LimitState state = request.limitState();
        int d = state.dimension();
        int first = Math.max(12, Math.min(2 * d + 4, d + 12));
        request.requireRuns(first + 8);
        long budget = Math.min(MOST_RUNS, request.runs());
        FittedEvent fitted = new FittedEvent(request, request.options().get(SURROGATE));
        List<Run> runs = new ArrayList<>(Run.at(firstPoints(first, request), state));
        int roundsWithin = 0;
        int lastSurprise = 0;
        for (int round = 0; runs.size() < budget; round++) {
            RandomKey key = request.key().child(round);
            fitted.update(runs, false);
            Doubt doubt = new Doubt(fitted, SEARCHED_SDS, 1024, request, key);
            double doubtful =
                    doubt.probability(-SEARCHED_SDS, SEARCHED_SDS) / doubt.probability(Double.NEGATIVE_INFINITY, 0);
            roundsWithin = doubtful < request.relativeTolerance().orElse(0) ? roundsWithin + 1 : 0;
            if (roundsWithin > 3 && lastSurprise <= 0.8 * runs.size()) {
                break;
            }
            int size = Math.max(4, runs.size() / 6);
            NextPoints next = new NextPoints(runs, key.child("choice"));
            next.addDoubtful(doubt, doubtful < SETTLED ? size / 4 : size - size / 4);
            next.addRemote(remotePoints(doubt, round, request, key), size);
            List<Run> made = Run.at(next.first((int) Math.min(size, budget - runs.size())), state);
            runs.addAll(made);
            lastSurprise = fitted.isContradictedBy(made) ? runs.size() : lastSurprise;
        }
        fitted.update(runs, true);
        return new FittedProbability(
                        fitted, runs, lastSurprise > 0.8 * runs.size() || fitted.isContradictedBy(runs), request)
                .estimate()
                .plusNotes(
                        runs.size() == MOST_RUNS && request.runs() > MOST_RUNS
                                ? List.of(Note.info(
                                        "Kriging stops at " + MOST_RUNS + " runs, since larger fits take too long."))
                                : List.of());
    }

    /**
     * The first runs are the origin, and points that are spread more widely than the inputs, to about four deviations.
     */
    private static double[][] firstPoints(int count, ProbabilityRequest request) {
        int d = request.limitState().dimension();
        double sd = Math.max(1.2, Math.min(2.2, 4 / Math.sqrt(d)));
        return Stream.concat(
                        Stream.of(new double[][] {new double[d]}),
                        Stream.of(scores(count - 1, request, request.key().child("first")))
                                .map(point -> Vectors.times(sd, point)))
                .toArray(double[][]::new);
    }

    /**
     * Returns points in all directions, out to where a half-space would add about a hundredth to the probability. While
     * no failure is in sight, they lie further out in each round.
     */
    private static double[][] remotePoints(Doubt doubt, int round, ProbabilityRequest request, RandomKey key) {
        int d = request.limitState().dimension();
        double reach = doubt.probability() > 0
                ? Normal.STANDARD.upperQuantile(Math.min(0.5, doubt.probability()) / 30)
                : Math.min(8, 4 + round / 3.0);
        double radius = Math.sqrt(reach * reach + d - 1);
        double[][] directions = scores(256, request, key.child("remote"));
        return IntStream.range(0, directions.length)
                .mapToObj(i -> Vectors.times(
                        radius * (d > 3 ? 1 : Math.pow(key.uniform(i), 0.5 / d)), Vectors.unit(directions[i])))
                .toArray(double[][]::new);
    }

    private static double[][] scores(int count, ProbabilityRequest request, RandomKey key) {
        double[][] points =
                new EvenPoints(request.limitState().dimension(), count, key, request.plugins()).rows(0, count);
        Stream.of(points).forEach(point -> Normal.STANDARD.quantiles(point, 0, point.length));
        return points;
    }
}
