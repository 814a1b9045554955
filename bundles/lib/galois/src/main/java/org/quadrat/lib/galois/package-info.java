/** The algebra that array constructors share. See Hedayat, Sloane and Stufken, Orthogonal Arrays (1999). */
@Export
@NullMarked
package org.quadrat.lib.galois;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
