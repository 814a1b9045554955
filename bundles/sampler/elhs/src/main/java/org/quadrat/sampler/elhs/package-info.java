/** Extended Latin hypercube sampling. */
@NullMarked
package org.quadrat.sampler.elhs;

import org.jspecify.annotations.NullMarked;
