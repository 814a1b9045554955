/** Optimised Latin hypercubes. */
@NullMarked
package org.quadrat.sampler.optimizedlhs;

import org.jspecify.annotations.NullMarked;
