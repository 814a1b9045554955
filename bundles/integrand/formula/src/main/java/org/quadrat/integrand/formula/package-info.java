/** A model that is one formula. */
@NullMarked
package org.quadrat.integrand.formula;

import org.jspecify.annotations.NullMarked;
