/** Sampling for models that are symmetric in their inputs (Cheng and Davenport 1988, section 3). */
@Export
@NullMarked
package org.quadrat.lib.simplex;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
