/** The numerical methods that surrogates share. */
@Export
@NullMarked
package org.quadrat.lib.approximation;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
