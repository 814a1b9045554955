/** The usual distributions, most of them computed by Apache Commons Statistics. */
@NullMarked
package org.quadrat.distribution.standard;

import org.jspecify.annotations.NullMarked;
