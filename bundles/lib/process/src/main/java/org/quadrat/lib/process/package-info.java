/** Starts, watches and ends other programs. */
@Export
@NullMarked
package org.quadrat.lib.process;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
