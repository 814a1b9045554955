/** The Rao-Hamming construction. */
@NullMarked
package org.quadrat.array.raohamming;

import org.jspecify.annotations.NullMarked;
