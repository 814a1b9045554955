package org.quadrat.api.study;

import java.util.List;
import java.util.function.LongFunction;
import org.osgi.annotation.versioning.ProviderType;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Note;
import org.quadrat.api.RunFailedException;
import org.quadrat.api.sampler.Replicate;
import org.quadrat.api.table.DataTable;

/** A study as a function on the unit cube, for an analysis that chooses its own points. */
@ProviderType
public interface CubeModel {
    /** The inputs' names, one for each coordinate. */
    List<String> inputs();

    List<String> outputs();

    /** Whether each input depends on its own coordinate alone. */
    boolean hasIndependentInputs();

    /** Returns the joint distribution of the inputs, and their groups. */
    InputSpace inputSpace();

    /**
     * Returns whether the model is a {@link org.quadrat.api.model.CostlyModel}, on which no method should spend
     * thousands of runs unasked.
     */
    boolean isCostly();

    /**
     * Returns whether Sobol' indices should come from {@link Quadrat#fit}. That is so for a study with a budget, and
     * for a costly model with no size given, unless its store holds pairs of the usual size.
     */
    boolean prefersFit();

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
     * Checks that a column of a table holds only values which an input can take, but for rounding.
     *
     * @throws InvalidInputException if it does not; the message names the row
     */
    void requirePossible(DataTable table, int column, int input);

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

    /**
     * Does what {@link #pickFreeze(LongFunction, Progress)} does, but takes a whole set of coordinates from B at a
     * time.
     *
     * @param sets the places of the inputs in each set
     */
    Pairs pickFreeze(List<List<Integer>> sets, LongFunction<Groups> receivers, Progress progress);

    /** Returns the points at which {@link #pickFreeze(List, LongFunction, Progress)} would call the model. */
    Sample pickFreezeDesign(List<List<Integer>> sets);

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
