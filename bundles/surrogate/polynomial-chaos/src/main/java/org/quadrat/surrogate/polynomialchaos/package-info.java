/** A sparse polynomial chaos expansion. */
@NullMarked
package org.quadrat.surrogate.polynomialchaos;

import org.jspecify.annotations.NullMarked;
