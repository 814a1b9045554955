/**
 * Reduces any number of runs to sums and a subsample of bounded size. Start at
 * {@link org.quadrat.engine.summary.RunSummary}.
 */
@NullMarked
package org.quadrat.engine.summary;

import org.jspecify.annotations.NullMarked;
