/** Iman and Conover's restricted pairing. */
@NullMarked
package org.quadrat.sampler.imanconover;

import org.jspecify.annotations.NullMarked;
