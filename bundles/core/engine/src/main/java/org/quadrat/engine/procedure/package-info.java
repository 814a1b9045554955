/**
 * Decides which runs come next, and builds the result. Every call of a model goes through an
 * {@link org.quadrat.engine.procedure.EvaluationSession}.
 */
@NullMarked
package org.quadrat.engine.procedure;

import org.jspecify.annotations.NullMarked;
