/** Histograms, projections and bars, as data. */
@Export
@NullMarked
package org.quadrat.lib.charts;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
