package org.quadrat.engine;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.RunFailedException;
import org.quadrat.api.estimator.EstimatorRequest;
import org.quadrat.api.plugin.Plugins;
import org.quadrat.api.plugin.Spec;
import org.quadrat.api.study.Comparison;
import org.quadrat.api.study.CubeModel;
import org.quadrat.api.study.ExtendedDesign;
import org.quadrat.api.study.Progress;
import org.quadrat.api.study.Quadrat;
import org.quadrat.api.study.RecordedRuns;
import org.quadrat.api.study.Result;
import org.quadrat.api.study.Sample;
import org.quadrat.api.study.ScenarioResults;
import org.quadrat.api.study.Settings;
import org.quadrat.api.study.Study;
import org.quadrat.api.table.DataTable;
import org.quadrat.engine.offline.DesignAugmentation;
import org.quadrat.engine.offline.OfflineAnalysis;
import org.quadrat.engine.offline.StoreAnalysis;
import org.quadrat.engine.problem.Problem;
import org.quadrat.engine.procedure.DefaultCubeModel;
import org.quadrat.engine.procedure.DefaultSample;
import org.quadrat.engine.procedure.RunSettings;
import org.quadrat.engine.procedure.ScenarioRunner;
import org.quadrat.engine.procedure.StudyRunner;
import org.quadrat.engine.procedure.VarianceRatios;
import org.quadrat.internal.RunStores;

/**
 * The {@link Quadrat} service. It hands each call to the package that does the work, and keeps nothing between calls.
 */
@Component
public final class Engine implements Quadrat {
    private final Plugins plugins;

    @Reference(cardinality = ReferenceCardinality.OPTIONAL, policy = ReferencePolicy.DYNAMIC)
    private volatile @Nullable RunStores stores;

    private volatile boolean stopped;

    @Activate
    public Engine(@Reference Plugins plugins) {
        this.plugins = plugins;
    }

    /** Creates an engine with a store service, for use without a framework. */
    Engine(Plugins plugins, RunStores stores) {
        this(plugins);
        this.stores = stores;
    }

    @Deactivate
    void deactivate() {
        stopped = true;
    }

    /** Every call starts here, since a bundle of a stopped framework can load no more classes. */
    private void requireRunning() {
        if (stopped) {
            throw new RunFailedException(ServiceCatalogue.STOPPED);
        }
    }

    @Override
    public Result run(Study study, Progress progress) {
        return run(study, EstimatorRequest.Purpose.RESULT, progress);
    }

    @Override
    public Result fit(Study study, Progress progress) {
        return run(study, EstimatorRequest.Purpose.FITS, progress);
    }

    private Result run(Study study, EstimatorRequest.Purpose purpose, Progress progress) {
        requireRunning();
        List<Spec> sampler = List.of(study.settings().find(Settings.SAMPLER).orElseThrow());
        return StudyRunner.run(study, sampler, purpose, plugins, Optional.ofNullable(stores), progress)
                .get(0)
                .result();
    }

    @Override
    public Comparison compare(Study study, List<Spec> samplers, Progress progress) {
        requireRunning();
        if (study.settings().has(Settings.RUNS)) {
            throw new InvalidInputException(
                    "a comparison needs replicates to measure each variance; give --n and --replicates in place of --runs");
        }
        if (samplers.size() < 2 || RunSettings.of(study.settings()).replicates() < 2) {
            throw new InvalidInputException(
                    "a comparison needs at least two samplers and two replicates, as in --sampler A --sampler B --replicates 1000");
        }
        return VarianceRatios.compare(StudyRunner.run(
                study, samplers, EstimatorRequest.Purpose.RESULT, plugins, Optional.ofNullable(stores), progress));
    }

    @Override
    public Result analyze(Study study, DataTable design, DataTable results) {
        requireRunning();
        return new OfflineAnalysis(study, design, results, plugins).result(EstimatorRequest.Purpose.RESULT);
    }

    @Override
    public Result fit(Study study, DataTable design, DataTable results) {
        requireRunning();
        return new OfflineAnalysis(study, design, results, plugins).result(EstimatorRequest.Purpose.FITS);
    }

    @Override
    public Result analyze(Study study, Path store) {
        requireRunning();
        return StoreAnalysis.of(study, store, Optional.ofNullable(stores), plugins);
    }

    @Override
    public RecordedRuns read(Study study, DataTable design, DataTable results) {
        requireRunning();
        return new OfflineAnalysis(study, design, results, plugins).runs();
    }

    @Override
    public ExtendedDesign extend(Study study, DataTable design, long more) {
        requireRunning();
        return new DesignAugmentation(study, design, plugins).of(more);
    }

    @Override
    public CubeModel onCube(Study study) {
        requireRunning();
        return new DefaultCubeModel(Problem.of(study, plugins), plugins, Optional.ofNullable(stores));
    }

    @Override
    public Sample design(Study study) {
        requireRunning();
        return DefaultSample.of(study, plugins);
    }

    @Override
    public ScenarioResults scenarios(Study study, boolean keepsRuns, Progress progress) {
        requireRunning();
        return ScenarioRunner.run(study, keepsRuns, plugins, Optional.ofNullable(stores), progress);
    }
}
