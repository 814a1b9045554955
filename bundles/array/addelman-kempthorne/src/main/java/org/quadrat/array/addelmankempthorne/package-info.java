/** Addelman and Kempthorne's construction. */
@NullMarked
package org.quadrat.array.addelmankempthorne;

import org.jspecify.annotations.NullMarked;
