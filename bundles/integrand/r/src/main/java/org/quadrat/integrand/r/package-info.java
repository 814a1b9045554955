/** An R function as the model. */
@NullMarked
package org.quadrat.integrand.r;

import org.jspecify.annotations.NullMarked;
