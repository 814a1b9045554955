/** From a wish for an orthogonal array to the best one on offer, and from that to points. */
@Export
@NullMarked
package org.quadrat.lib.array;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
