/** The full factorial. */
@NullMarked
package org.quadrat.array.fullfactorial;

import org.jspecify.annotations.NullMarked;
