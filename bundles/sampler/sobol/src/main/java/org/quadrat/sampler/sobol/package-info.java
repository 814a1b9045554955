/** Sobol's sequence with Owen's scrambling. */
@NullMarked
package org.quadrat.sampler.sobol;

import org.jspecify.annotations.NullMarked;
