/** Gaussian process regression, also known as kriging. */
@NullMarked
package org.quadrat.surrogate.gaussianprocess;

import org.jspecify.annotations.NullMarked;
