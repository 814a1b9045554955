/** A client of UM-Bridge servers. */
@NullMarked
package org.quadrat.integrand.umbridge;

import org.jspecify.annotations.NullMarked;
