/** A smooth test function. */
@NullMarked
package org.quadrat.integrand.expsum;

import org.jspecify.annotations.NullMarked;
