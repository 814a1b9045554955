/** Finds out what a design or an array from any tool really is. */
@NullMarked
package org.quadrat.analysis.check;

import org.jspecify.annotations.NullMarked;
