package org.quadrat.api.study;

import java.nio.file.Path;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.quadrat.api.plugin.Spec;
import org.quadrat.api.table.DataTable;

/**
 * The engine, as a service. Several threads may call it at once. To cancel a call, interrupt its thread.
 *
 * <p>Each method throws {@code InvalidInputException} for a study that is at fault, {@code RunFailedException} if the
 * model or a plug-in fails, and {@code CancelledException} if it is interrupted.
 */
@ProviderType
public interface Quadrat {
    /** Estimates each output. A tolerance that is not reached is no failure: see {@link Result#ending}. */
    Result run(Study study, Progress progress);

    /** Estimates each output. */
    default Result run(Study study) {
        return run(study, Progress.NONE);
    }

    /** Runs the study under each of two or more samplers, with one seed, and sets each against the first. */
    Comparison compare(Study study, List<Spec> samplers, Progress progress);

    /** The points at which {@link #run} would call the model. There is one replicate unless the study asks for more. */
    Sample design(Study study);

    /**
     * A design with {@code more} further points in each replicate. An extensible sampler goes on where it left off; for
     * any other, the empty strata of a Latin hypercube are filled.
     *
     * @param study what is known of the design's study and settings; {@link Study#EMPTY} for points in the unit cube
     */
    ExtendedDesign extend(Study study, DataTable design, long more);

    /**
     * What {@link #run} would give, from a design and results that were computed elsewhere. The two may be one table.
     * Rows are matched by their column {@code run}, or else by position.
     *
     * @param study what is known of the design's study and settings; {@link Study#EMPTY} if nothing
     */
    Result analyze(Study study, DataTable design, DataTable results);

    /** The study as a function on the unit cube. It holds on to its plug-ins, so keep it no longer than needed. */
    CubeModel onCube(Study study);

    /**
     * Does what {@link #run} does, and fits a surrogate to every output that varies, however poorly it fits. A study
     * that gives no size gets a small budget, or that of its stored runs. See {@link Result#fits}.
     */
    Result fit(Study study, Progress progress);

    /**
     * Does what {@link #analyze(Study, DataTable, DataTable)} does, and fits a surrogate to every output that varies.
     */
    Result fit(Study study, DataTable design, DataTable results);

    /**
     * Returns what {@link #run} would give from the runs in a store, finished or not. The model is not called.
     *
     * @param study the one behind the store; if it has no inputs, the store's own record of them is used
     */
    Result analyze(Study study, Path store);

    /**
     * Matches a design and its results as {@link #analyze(Study, DataTable, DataTable)} does, and returns the runs one
     * by one.
     */
    RecordedRuns read(Study study, DataTable design, DataTable results);

    /**
     * Does what {@link #run} does for each of the study's scenarios, on the same random numbers, and estimates how each
     * differs from the first. The caller closes the results.
     *
     * @param keepsRuns whether to keep every run for {@link ScenarioResults#runs}, which also serves a study without
     *     scenarios
     */
    ScenarioResults scenarios(Study study, boolean keepsRuns, Progress progress);
}
