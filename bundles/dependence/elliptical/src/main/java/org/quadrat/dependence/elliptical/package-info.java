/** Copulas that are given by a correlation matrix. */
@NullMarked
package org.quadrat.dependence.elliptical;

import org.jspecify.annotations.NullMarked;
