/** Estimates from a surrogate, with error bars from its errors at runs that it has not seen. */
@NullMarked
package org.quadrat.estimator.surrogate;

import org.jspecify.annotations.NullMarked;
