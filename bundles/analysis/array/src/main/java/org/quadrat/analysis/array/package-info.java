/** The array command. */
@NullMarked
package org.quadrat.analysis.array;

import org.jspecify.annotations.NullMarked;
