package org.quadrat.api.study;

import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;
import org.quadrat.api.Note;
import org.quadrat.api.report.Table;

/** The results of a study's scenarios. Their runs are kept in temporary files, which {@link #close} deletes. */
@ProviderType
public interface ScenarioResults extends AutoCloseable {
    /** Returns each scenario's result, in the study's order. A study without scenarios has one, whose name is empty. */
    Map<String, Result> results();

    /**
     * Returns for each single output its mean in a scenario less its mean in the first, with the error of that
     * difference.
     */
    Map<String, EstimatedValue> differences(String scenario);

    /** Returns what the reader must know about the differences. */
    List<Note> notes();

    /**
     * Returns every run with its inputs and outputs. The outputs of a run that was skipped are unknown.
     *
     * @throws IllegalStateException if the runs were not asked for
     */
    Table runs();

    @Override
    void close();
}
