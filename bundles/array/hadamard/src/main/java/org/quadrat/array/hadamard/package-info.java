/** Plackett and Burman's designs. */
@NullMarked
package org.quadrat.array.hadamard;

import org.jspecify.annotations.NullMarked;
