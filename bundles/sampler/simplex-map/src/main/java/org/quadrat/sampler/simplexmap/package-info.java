/** A map from the cube onto the simplex. */
@NullMarked
package org.quadrat.sampler.simplexmap;

import org.jspecify.annotations.NullMarked;
