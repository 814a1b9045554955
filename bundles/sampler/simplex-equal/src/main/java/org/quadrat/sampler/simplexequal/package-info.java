/** The equiprobable partition of the simplex. */
@NullMarked
package org.quadrat.sampler.simplexequal;

import org.jspecify.annotations.NullMarked;
