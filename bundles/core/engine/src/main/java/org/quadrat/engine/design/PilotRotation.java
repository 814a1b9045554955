package org.quadrat.engine.design;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.quadrat.api.Note;
import org.quadrat.api.plugin.Plugins;
import org.quadrat.api.sampler.JointLaw;
import org.quadrat.engine.problem.JointDistribution;
import org.quadrat.lib.statistics.Normal;
import org.quadrat.lib.statistics.Ranks;
import org.quadrat.lib.statistics.Triangle;

/**
 * Rotates a design so that it is stratified along the directions in which the outputs change most (Stein 1987, section
 * 6). The directions are taken in the normal scores of the coordinates.
 *
 * <p>A sampler for dependent inputs stratifies the directions themselves, which are correlated. Any other sampler gets
 * them made orthogonal. It stays unbiased, because a rotation does not change the distribution of independent normal
 * scores. In both cases the remaining coordinates span the orthogonal complement. Stein completes the directions with
 * some of the inputs instead, but that can be nearly singular.
 */
public final class PilotRotation implements InputTransform, JointLaw {
    private final JointDistribution inputs;
    private final List<double[]> directions;
    private final double[][] cosines;
    private final Triangle factor;

    /** Orthonormal columns, the first of which span the directions in their order. */
    private final double[][] basis;

    private final List<Note> notes;
    private final long pilotRuns;

    /**
     * Creates the rotation for directions of length 1 that are far from parallel. With no direction, nothing is
     * rotated.
     */
    public PilotRotation(JointDistribution inputs, List<double[]> directions, List<Note> notes, long pilotRuns) {
        this.inputs = inputs;
        this.directions = List.copyOf(directions);
        this.notes = List.copyOf(notes);
        this.pilotRuns = pilotRuns;
        cosines = cosines(directions);
        factor = Triangle.of(cosines).orElseThrow();
        RealMatrix axes = directions.isEmpty()
                ? MatrixUtils.createRealIdentityMatrix(inputs.size())
                : new QRDecomposition(MatrixUtils.createRealMatrix(directions.toArray(double[][]::new))
                                .transpose())
                        .getQ();
        basis = axes.transpose().getData();
        for (int i = 0; i < directions.size(); i++) {
            double sign = Math.signum(Ranks.product(basis[i], directions.get(i)));
            basis[i] = DoubleStream.of(basis[i]).map(part -> sign * part).toArray();
        }
    }

    public List<double[]> directions() {
        return directions;
    }

    /**
     * Returns the cosine of the angle between each two directions, which is also the correlation of the scores along
     * them.
     */
    public static double[][] cosines(List<double[]> directions) {
        return directions.stream()
                .map(a -> directions.stream()
                        .mapToDouble(b -> Ranks.product(a, b))
                        .toArray())
                .toArray(double[][]::new);
    }

    @Override
    public int dimension() {
        return inputs.size();
    }

    @Override
    public int size() {
        return inputs.size();
    }

    @Override
    public Optional<JointLaw> dependence() {
        return cosines.length > 1 ? Optional.of(this) : Optional.empty();
    }

    @Override
    public List<Note> notes(boolean latin, Plugins plugins) {
        return notes;
    }

    @Override
    public long pilotRuns() {
        return pilotRuns;
    }

    @Override
    public void transform(double[][] columns, int from, int to) {
        for (double[] column : columns) {
            Normal.STANDARD.quantiles(column, from, to);
        }
        factor.multiply(columns, from, to);
    }

    @Override
    public Optional<Margin> margin(int direction) {
        return Optional.of(Normal.STANDARD::quantiles);
    }

    @Override
    public OptionalDouble rankCorrelation(int first, int second) {
        return OptionalDouble.of(
                Math.max(first, second) < cosines.length ? Ranks.fromGaussian(cosines[first][second]) : 0);
    }

    @Override
    public void toInputs(double[][] columns, int from, int to, boolean joint) {
        if (joint) {
            factor.solve(columns, from, to);
        } else {
            for (double[] column : columns) {
                Normal.STANDARD.quantiles(column, from, to);
            }
        }
        double[][] scores = new double[columns.length][to - from];
        for (int i = 0; i < basis.length; i++) {
            for (int j = 0; j < scores.length; j++) {
                for (int row = from; row < to; row++) {
                    scores[j][row - from] += basis[i][j] * columns[i][row];
                }
            }
        }
        for (int j = 0; j < scores.length; j++) {
            for (int row = from; row < to; row++) {
                columns[j][row] = Normal.coordinate(scores[j][row - from]);
            }
        }
        inputs.transform(columns, from, to);
    }
}
