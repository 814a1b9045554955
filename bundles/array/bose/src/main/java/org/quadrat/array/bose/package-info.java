/** Bose's construction. */
@NullMarked
package org.quadrat.array.bose;

import org.jspecify.annotations.NullMarked;
