/** The equal-subcubes partition of the simplex. */
@NullMarked
package org.quadrat.sampler.simplexsubcubes;

import org.jspecify.annotations.NullMarked;
