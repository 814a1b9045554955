/** The choice between a fit and the plain average. */
@NullMarked
package org.quadrat.estimator.auto;

import org.jspecify.annotations.NullMarked;
