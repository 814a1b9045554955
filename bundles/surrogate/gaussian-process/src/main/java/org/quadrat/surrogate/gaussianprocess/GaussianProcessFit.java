package org.quadrat.surrogate.gaussianprocess;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrat.api.CancelledException;
import org.quadrat.api.RunFailedException;
import org.quadrat.api.surrogate.Fit;
import org.quadrat.api.surrogate.Predictor;
import org.quadrat.api.surrogate.TrainingData;
import org.quadrat.lib.approximation.Vectors;

/** A Gaussian process whose parameters have been settled. It keeps no matrix, but factors that again when it must. */
final class GaussianProcessFit implements Fit {
    /** The parameters are found from at most so many runs, since each step of the search costs their cube. */
    private static final int MOST_SEARCHED = 256;

    /** More runs than were searched resolve finer detail, so the nugget is also tried at this share of its value. */
    private static final double SMALLER_NUGGET = 0.03;

    private final String description;
    private final ProductKernel kernel;
    private final double nugget;
    private final double[] errors;
    private final double[] scales;

    private GaussianProcessFit(
            KernelFamily family, ProductKernel kernel, double nugget, KrigingSystem system, double[] values) {
        description = "a Gaussian process with a " + family.description() + " kernel";
        this.kernel = kernel;
        this.nugget = nugget;
        double[] precisions = system.leaveOneOutPrecisions();
        double[] coefficients = system.coefficients(values);
        errors = IntStream.range(0, values.length)
                .mapToDouble(i -> coefficients[i] / precisions[i])
                .toArray();
        scales = DoubleStream.of(precisions)
                .map(precision -> 1 / Math.sqrt(precision))
                .toArray();
    }

    static Fit of(KernelFamily family, TrainingData data) {
        double[] parameters = new RestrictedLikelihood(family, data.first(MOST_SEARCHED)).maximise();
        ProductKernel kernel = new RestrictedLikelihood(family, data).kernel(parameters);
        double[][] matrix = kernel.matrix();
        DoubleFunction<Stream<GaussianProcessFit>> with = nugget -> KrigingSystem.of(matrix, nugget)
                .map(system -> new GaussianProcessFit(family, kernel, nugget, system, data.values()))
                .stream();
        double found = Math.exp(parameters[parameters.length - 1]);
        GaussianProcessFit fit = DoubleStream.iterate(found, Double::isFinite, nugget -> 10 * nugget)
                .mapToObj(with)
                .flatMap(fits -> fits)
                .findFirst()
                .orElseThrow(() -> new RunFailedException("the kernel has no finite values at these runs"));
        return data.runs() <= MOST_SEARCHED
                ? fit
                : with.apply(SMALLER_NUGGET * fit.nugget)
                        .filter(other -> other.squaredErrors() < fit.squaredErrors())
                        .findFirst()
                        .orElse(fit);
    }

    private double squaredErrors() {
        return Vectors.dot(errors, errors);
    }

    private KrigingSystem system() {
        return KrigingSystem.of(kernel.matrix(), nugget).orElseThrow();
    }

    @Override
    public String description() {
        return description;
    }

    @Override
    public double[] leaveOneOutErrors() {
        return errors.clone();
    }

    @Override
    public double[] leaveOneOutScales() {
        return scales.clone();
    }

    @Override
    public Optional<double[]> meanWeights() {
        return Optional.of(system().weights(kernel.means()));
    }

    @Override
    public Predictor predictor(double[][] values) {
        KrigingSystem system = system();
        return new KrigingPredictor(
                kernel,
                Stream.of(values).mapToDouble(system::constant).toArray(),
                Stream.of(values).map(system::coefficients).toArray(double[][]::new));
    }

    /** Returns the posterior standard deviations of new runs. */
    @Override
    public double[] errorScales(double[][] points) {
        KrigingSystem system = system();
        ProductKernel.Row row = kernel.new Row();
        double[] covariances = new double[kernel.runs()];
        return IntStream.range(0, points[0].length)
                .mapToDouble(index -> {
                    CancelledException.check();
                    row.at(points, index, covariances.length).values(covariances);
                    double[] explained = system.factor.solveLower(covariances);
                    double ofConstant = 1 - Vectors.dot(system.solvedOnes, covariances);
                    double left = kernel.variance(points, index)
                            - Vectors.dot(explained, explained)
                            + ofConstant * ofConstant / system.precision;
                    return Math.sqrt(Math.max(0, left) + system.shift);
                })
                .toArray();
    }
}
