package org.quadrat.api.study;

import java.util.List;
import org.quadrat.api.plugin.Spec;

/**
 * The engine, as a service. Several threads may call it at once. To cancel a call, interrupt its thread.
 *
 * <p>Each method throws {@code InvalidInputException} for a study that is at fault, {@code RunFailedException} if the
 * model or a plug-in fails, and {@code CancelledException} if it is interrupted.
 */
public interface Quadrat {
    /** Estimates each output. */
    Result run(Study study, Progress progress);

    /** Estimates each output. */
    default Result run(Study study) {
        return run(study, Progress.NONE);
    }

    /** Runs the study under each of two or more samplers, with one seed, and sets each against the first. */
    Comparison compare(Study study, List<Spec> samplers, Progress progress);

    /** The points at which {@link #run} would call the model. There is one replicate unless the study asks for more. */
    Sample design(Study study);

    /** The study as a function on the unit cube. It holds on to its plug-ins, so keep it no longer than needed. */
    CubeModel onCube(Study study);
}
