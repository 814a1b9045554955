package org.quadrat.api.study;

import java.util.List;
import java.util.Set;
import org.osgi.annotation.versioning.ProviderType;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Note;
import org.quadrat.api.report.Column;
import org.quadrat.api.sampler.Guarantee;

/**
 * A study's points on the scale of its inputs, made on demand. Several threads may read it at once. It holds on to its
 * plug-ins, so keep it no longer than needed.
 */
@ProviderType
public interface Sample {

    Sampling sampling();

    /** The inputs' names, in the order of the columns. */
    List<String> inputs();

    List<Note> notes();

    /** Of the inputs that depend on each other, up to 30 of them. */
    List<Correlation> correlations();

    /** What holds in each replicate. */
    Set<Guarantee> guarantees();

    /** To look at: the first inputs of points from all over the first replicate, on the unit cube, as columns. */
    double[][] coordinates(int mostInputs, int mostPoints);

    /** How many threads the settings allow. */
    int threads();

    /**
     * Writes {@code rows} points from position 0 of each array on.
     *
     * @param firstRun counts from 1 through all replicates
     * @param weights receives the points' weights, which sum to 1 in each replicate
     */
    void fillRuns(long firstRun, int rows, double[][] columns, double[] weights);

    /**
     * One whole replicate, counted from 1, as a column for each input, made on all threads.
     *
     * @throws InvalidInputException if it cannot fit into the heap
     */
    double[][] replicate(long replicate);

    /** Returns the names of a table's columns for these inputs. They are followed by those of any derived inputs. */
    List<String> columnNames();

    /**
     * Returns some runs' inputs, from {@link #fillRuns}, as the columns of a table. Categories are given by their
     * labels.
     */
    List<Column> columns(double[][] inputs);
}
