/** The kernels that samplers share. What they return for a key is part of what a seed promises. */
@Export
@NullMarked
package org.quadrat.lib.strata;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
