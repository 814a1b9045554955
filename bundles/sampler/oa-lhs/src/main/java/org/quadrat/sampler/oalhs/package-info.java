/** Latin hypercubes based on orthogonal arrays. */
@NullMarked
package org.quadrat.sampler.oalhs;

import org.jspecify.annotations.NullMarked;
