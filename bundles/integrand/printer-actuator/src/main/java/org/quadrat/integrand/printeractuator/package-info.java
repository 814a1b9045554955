/** A model that is a system of differential equations. */
@NullMarked
package org.quadrat.integrand.printeractuator;

import org.jspecify.annotations.NullMarked;
