/** The g function. */
@NullMarked
package org.quadrat.integrand.sobolg;

import org.jspecify.annotations.NullMarked;
