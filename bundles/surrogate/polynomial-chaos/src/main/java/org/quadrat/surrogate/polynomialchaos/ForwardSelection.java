package org.quadrat.surrogate.polynomialchaos;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quadrat.api.CancelledException;
import org.quadrat.lib.approximation.Vectors;

/**
 * Chooses the terms of a polynomial one at a time, each being the one that most reduces the residuals (orthogonal least
 * squares; Chen, Billings and Luo 1989). A chosen term makes its neighbours of higher degree candidates, so high
 * degrees and interactions are reached without listing them all. The number of terms is the one with the least
 * leave-one-out error, after a penalty for the choice.
 */
final class ForwardSelection {
    private static final int MOST_TERMS = 100;
    private static final int MOST_CANDIDATES = 1200;

    /** Every pair of inputs is a candidate from the start if there are at most so many inputs. */
    private static final int MOST_INPUTS_PAIRED = 20;

    private static final int FIRST_DEGREES = 3;

    /** The search ends after this many terms without a gain. */
    private static final int PATIENCE = 12;

    /** A candidate is dropped if the chosen terms explain all but this share of its sum of squares. */
    private static final double LEAST_NEW = 1e-3;

    /** A term's values at the runs, less their projection on the chosen terms. */
    private static final class Candidate {
        final Term term;
        final double[] rest;
        final double least;
        double squares;

        Candidate(Term term, double[] values) {
            this.term = term;
            rest = values;
            squares = Vectors.dot(values, values);
            // A term that is small at every run, but not elsewhere, would get a wild coefficient.
            least = LEAST_NEW * Math.max(squares, values.length);
        }

        void projectOut(double[] direction) {
            double along = Vectors.dot(direction, rest);
            Vectors.add(-along, direction, rest, rest.length);
            squares -= along * along;
        }
    }

    private final double[][][] polynomials;
    private final double[] residuals;
    private final double[] leverages;
    private final Set<Term> known = new HashSet<>();
    private final List<Candidate> candidates = new ArrayList<>();
    private final List<Term> chosen = new ArrayList<>();
    private final List<double[]> directions = new ArrayList<>();

    private ForwardSelection(double[][][] polynomials, double[] values) {
        this.polynomials = polynomials;
        residuals = values.clone();
        leverages = new double[values.length];
    }

    /** Returns the chosen terms, the constant first, from the polynomials' values by input, degree and run. */
    static List<Term> of(double[][][] polynomials, double[] values) {
        return new ForwardSelection(polynomials, values).select();
    }

    private List<Term> select() {
        int n = residuals.length;
        choose(new Candidate(Term.CONSTANT, Term.CONSTANT.values(polynomials)));
        offerFirstTerms();
        double least = score();
        double exact = 1e-26 * least;
        int best = 1;
        while (chosen.size() < Math.min(Math.min(MOST_TERMS, n * 3 / 5), best + PATIENCE) && least > exact) {
            CancelledException.check();
            candidates.removeIf(candidate -> !(candidate.squares > candidate.least));
            if (candidates.isEmpty()) {
                break;
            }
            double[] gains = candidates.stream()
                    .mapToDouble(candidate -> Math.pow(Vectors.dot(candidate.rest, residuals), 2) / candidate.squares)
                    .toArray();
            choose(candidates.remove((int) IntStream.range(0, gains.length)
                    .boxed()
                    .max(Comparator.comparingDouble(i -> gains[i]))
                    .orElseThrow()));
            double score = score();
            if (score < least) {
                least = score;
                best = chosen.size();
            }
        }
        return List.copyOf(chosen.subList(0, best));
    }

    private void offerFirstTerms() {
        int d = polynomials.length;
        for (int j = 0; j < d; j++) {
            for (int degree = 1; degree <= FIRST_DEGREES; degree++) {
                offer(Term.CONSTANT.raised(j, degree));
            }
            for (int k = 0; k < j && d <= MOST_INPUTS_PAIRED; k++) {
                offer(Term.CONSTANT.raised(j, 1).raised(k, 1));
            }
        }
    }

    private void offer(Term term) {
        boolean exists = term.degrees().entrySet().stream()
                .allMatch(entry -> entry.getValue() < polynomials[entry.getKey()].length);
        if (exists && candidates.size() < MOST_CANDIDATES && known.add(term)) {
            Candidate candidate = new Candidate(term, term.values(polynomials));
            directions.forEach(candidate::projectOut);
            candidates.add(candidate);
        }
    }

    private void choose(Candidate candidate) {
        // A second projection removes what rounding left of the first.
        directions.forEach(candidate::projectOut);
        double length = Math.sqrt(Vectors.dot(candidate.rest, candidate.rest));
        double[] direction =
                DoubleStream.of(candidate.rest).map(value -> value / length).toArray();
        Vectors.add(-Vectors.dot(direction, residuals), direction, residuals, residuals.length);
        Arrays.setAll(leverages, i -> leverages[i] + direction[i] * direction[i]);
        candidates.forEach(other -> other.projectOut(direction));
        directions.add(direction);
        chosen.add(candidate.term);
        for (int j = 0; j < polynomials.length; j++) {
            int input = j;
            boolean matters = chosen.stream().anyMatch(term -> term.degree(input) > 0);
            if (matters || polynomials.length <= MOST_INPUTS_PAIRED) {
                // An even or an odd function has every other degree.
                offer(candidate.term.raised(j, 1));
                offer(candidate.term.raised(j, 2));
            }
        }
    }

    /**
     * Returns the leave-one-out sum of squares, times a penalty. The best of c useless candidates lowers the sum by
     * about the share 2 ln(c) / n, so each term must do better than that (Foster and George 1994).
     */
    private double score() {
        int n = residuals.length;
        double sum = IntStream.range(0, n)
                .mapToDouble(i -> Math.pow(residuals[i] / (1 - leverages[i]), 2))
                .sum();
        double penalty = IntStream.range(1, chosen.size())
                .mapToDouble(k -> Math.log(known.size()) / (n - k))
                .sum();
        return sum * Math.exp(penalty);
    }
}
