/**
 * Runs the model, on threads or on other machines, and hands the outputs to an
 * {@link org.quadrat.engine.execution.Accumulator} in a fixed order. Start at
 * {@link org.quadrat.engine.execution.EvaluationJob}.
 */
@NullMarked
package org.quadrat.engine.execution;

import org.jspecify.annotations.NullMarked;
