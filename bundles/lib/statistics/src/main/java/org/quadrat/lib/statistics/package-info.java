/** Statistics that the engine and the analyses share. */
@Export
@NullMarked
package org.quadrat.lib.statistics;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
