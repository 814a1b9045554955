/**
 * Formulas. A {@link org.quadrat.lib.formula.Program} parses them into one graph, in which a repeated term stands once,
 * and compiles the graph into loops over columns. A formula can compute and nothing else.
 */
@Export
@NullMarked
package org.quadrat.lib.formula;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
