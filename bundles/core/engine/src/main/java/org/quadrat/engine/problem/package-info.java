/**
 * Resolves a study: finds its plug-ins, compiles its formulas and checks its names. Start at
 * {@link org.quadrat.engine.problem.Problem}.
 */
@NullMarked
package org.quadrat.engine.problem;

import org.jspecify.annotations.NullMarked;
