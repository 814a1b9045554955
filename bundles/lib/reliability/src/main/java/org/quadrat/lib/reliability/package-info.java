/** What the methods for rare events share. All points are arrays of independent standard normal scores. */
@Export
@NullMarked
package org.quadrat.lib.reliability;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
