/**
 * Turns the sums into estimates and confidence intervals. Start at
 * {@link org.quadrat.engine.estimation.ReplicateEstimator}.
 */
@NullMarked
package org.quadrat.engine.estimation;

import org.jspecify.annotations.NullMarked;
