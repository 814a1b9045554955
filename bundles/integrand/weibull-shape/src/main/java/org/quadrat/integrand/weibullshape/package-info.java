/** A statistic that is symmetric in its sample. */
@NullMarked
package org.quadrat.integrand.weibullshape;

import org.jspecify.annotations.NullMarked;
