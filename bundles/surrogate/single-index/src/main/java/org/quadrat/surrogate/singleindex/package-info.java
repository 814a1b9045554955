/** The single-index model as a surrogate. */
@NullMarked
package org.quadrat.surrogate.singleindex;

import org.jspecify.annotations.NullMarked;
