/** A test statistic that is symmetric in its sample. */
@NullMarked
package org.quadrat.integrand.moran;

import org.jspecify.annotations.NullMarked;
