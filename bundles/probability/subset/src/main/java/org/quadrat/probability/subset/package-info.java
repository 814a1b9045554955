/** Subset simulation. */
@NullMarked
package org.quadrat.probability.subset;

import org.jspecify.annotations.NullMarked;
