/** Latin hypercube sampling. */
@NullMarked
package org.quadrat.sampler.lhs;

import org.jspecify.annotations.NullMarked;
