/**
 * Chooses the points. A {@link org.quadrat.engine.design.Planner} makes a {@link org.quadrat.engine.design.Plan}, and a
 * {@link org.quadrat.engine.design.DesignMatrix} gives the inputs of any of its runs.
 */
@NullMarked
package org.quadrat.engine.design;

import org.jspecify.annotations.NullMarked;
