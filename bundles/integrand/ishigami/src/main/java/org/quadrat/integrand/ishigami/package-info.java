/** A test function that is neither monotonic nor additive. */
@NullMarked
package org.quadrat.integrand.ishigami;

import org.jspecify.annotations.NullMarked;
