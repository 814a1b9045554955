package org.quadrat.api.study;

import java.util.List;
import java.util.function.LongFunction;
import org.osgi.annotation.versioning.ProviderType;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Note;
import org.quadrat.api.RunFailedException;
import org.quadrat.api.sampler.Replicate;

/** A study as a function on the unit cube, for an analysis that chooses its own points. */
@ProviderType
public interface CubeModel {
    /** The inputs' names, one for each coordinate. */
    List<String> inputs();

    List<String> outputs();

    /** Whether each input depends on its own coordinate alone. */
    boolean hasIndependentInputs();

    /** Whether a run takes milliseconds or more. */
    boolean isSlow();

    /**
     * Returns the study's seed, or else that of its stored runs, or else a fresh one. All methods here use this seed.
     */
    long seed();

    /** What the reader of any result must know about these inputs. */
    List<Note> notes();

    /** The chance that an independent input is at most {@code value}: its coordinate, if it is continuous. */
    double coordinate(int input, double value);

    /**
     * Opens a session, in which a method runs the model at points of its own, through the study's store and runner.
     *
     * @param name that of the method, as a SPEC; the store keeps the runs under it
     * @throws InvalidInputException if the model cannot run here, or the store is in use or cannot be opened
     */
    ModelSession open(String name, Progress progress);

    /**
     * Runs the model at the first {@code groups * size} rows of {@code points} on all threads, and hands over the
     * outputs in order. These runs are not stored, and ignore the study's runner and failure policy; {@link #open}
     * heeds all three.
     *
     * @throws RunFailedException if a run fails
     */
    void evaluate(long groups, int size, Replicate points, Groups receiver, Progress progress);

    /**
     * Runs the model on pairs of points A and B from the study's sampler, with the study's settings. A pair's group is
     * A, B, and then for each input in turn A with that coordinate from B. A group with a skipped run is left out.
     *
     * @param receivers gives the receiver for a replicate, counted from 1 as in a design file
     * @throws InvalidInputException if the sampler's points are not equally weighted
     */
    Pairs pickFreeze(LongFunction<Groups> receivers, Progress progress);

    /** Takes outputs, from any thread but never from two at once. */
    @FunctionalInterface
    interface Groups {
        /** Takes one output of the next group of runs. The array will be used again. */
        void accept(int output, double[] values);
    }

    /**
     * What {@link #pickFreeze} has done.
     *
     * @param sampling its n counts pairs
     * @param failed pairs that were left out
     */
    record Pairs(Sampling sampling, long evaluations, long failed, List<Note> notes) {
        public Pairs {
            notes = List.copyOf(notes);
        }
    }
}
