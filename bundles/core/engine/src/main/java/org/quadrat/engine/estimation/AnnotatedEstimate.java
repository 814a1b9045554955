package org.quadrat.engine.estimation;

import java.util.List;
import org.quadrat.api.Note;
import org.quadrat.api.study.Estimate;

/**
 * An output's estimate, with what its reader must know.
 *
 * @param notes each of which names the output
 */
public record AnnotatedEstimate(Estimate estimate, List<Note> notes) {}
