/** The {@code probability} command. */
@NullMarked
package org.quadrat.analysis.probability;

import org.jspecify.annotations.NullMarked;
