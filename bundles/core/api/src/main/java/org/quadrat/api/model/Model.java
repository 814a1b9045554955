package org.quadrat.api.model;

import java.util.List;
import java.util.function.UnaryOperator;
import org.quadrat.api.Note;

/** A function from inputs to outputs. Several threads call it at once, each with a batch of its own. */
public interface Model {
    /**
     * The inputs that it reads, in the order of {@link Batch#input}. A study that has inputs must have all these names,
     * and its distributions count; otherwise the ones here do.
     */
    List<Input> inputs();

    /** The outputs' names, in the order of {@link Batch#output}. A single output is called {@code y}. */
    default List<String> outputs() {
        return List.of("y");
    }

    /**
     * Computes every output of every row, and leaves the inputs as they are. A row's outputs depend on that row alone.
     * A run has failed if one of them is NaN, infinite or not set; an exception ends the whole study.
     */
    void evaluate(Batch batch);

    /** Returns what the reader of a result should know about this model. The engine asks after the runs. */
    default List<Note> notes() {
        return List.of();
    }

    /** Whether an output can only be 0 or 1. Then its mean has an interval even if all runs gave the same. */
    default boolean isEvent(String output) {
        return false;
    }

    /**
     * Whether a run takes milliseconds or more. Then threads take one {@link #batchSize} at a time, and none waits for
     * another.
     */
    default boolean isSlow() {
        return false;
    }

    /**
     * Returns the most runs that one call of {@link #evaluate} should get where the model is slow, or its runs are
     * stored. The runs of a batch are stored together when the call returns, so a crash loses the batch. The engine
     * makes batches smaller where that keeps every thread busy.
     */
    default int batchSize() {
        return 1;
    }

    /**
     * Returns the most runs that the next call should get, where that changes, as it does for a model that measures its
     * own speed. It is at least 1, and at most {@link #batchSize}.
     */
    default int nextBatchSize() {
        return batchSize();
    }

    /**
     * Returns whether it passes on the {@link Input#labels} of a categorical input. Its batches hold their numbers in
     * any case. If it does not, the user is told that the model gets those numbers.
     */
    default boolean usesLabels() {
        return false;
    }

    /**
     * A model from a function of one point, which gives one value for each output. If the function throws, that run has
     * failed.
     */
    static Model of(List<Input> inputs, List<String> outputs, UnaryOperator<double[]> function) {
        return new PointModel(List.copyOf(inputs), List.copyOf(outputs), function);
    }
}
