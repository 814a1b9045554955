/**
 * The engine. A study is resolved into {@link org.quadrat.engine.Inputs}, a {@link org.quadrat.engine.Response} and a
 * {@link org.quadrat.engine.Plan}; an {@link org.quadrat.engine.Evaluation} runs it into a
 * {@link org.quadrat.engine.Tally}; {@link org.quadrat.engine.Inference} makes the estimates.
 */
@NullMarked
package org.quadrat.engine;

import org.jspecify.annotations.NullMarked;
