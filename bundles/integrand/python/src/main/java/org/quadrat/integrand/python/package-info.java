/** A Python function as the model. */
@NullMarked
package org.quadrat.integrand.python;

import org.jspecify.annotations.NullMarked;
