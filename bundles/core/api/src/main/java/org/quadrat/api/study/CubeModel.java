package org.quadrat.api.study;

import java.util.List;
import org.quadrat.api.Note;
import org.quadrat.api.sampler.Replicate;

/** A study as a function on the unit cube, for an analysis that chooses its own points. */
public interface CubeModel {
    /** The inputs' names, one for each coordinate. */
    List<String> inputs();

    List<String> outputs();

    /** Whether each input depends on its own coordinate alone. */
    boolean hasIndependentInputs();

    /** Whether a run takes milliseconds or more. */
    boolean isSlow();

    /** The study's seed, or a fresh one. */
    long seed();

    /** What the reader of any result must know about these inputs. */
    List<Note> notes();

    /** The chance that an independent input is at most {@code value}: its coordinate, if it is continuous. */
    double coordinate(int input, double value);

    /**
     * Runs the model at rows 0 to {@code runs - 1} of {@code points} on all threads, and hands over the outputs in
     * order.
     *
     * @throws RunFailedException if a run fails
     */
    void evaluate(long runs, Replicate points, Outputs receiver, Progress progress);

    /** Takes outputs, from any thread but never from two at once. */
    @FunctionalInterface
    interface Outputs {
        /** Takes the next runs, as a column for each output. */
        void accept(double[][] columns);
    }
}
