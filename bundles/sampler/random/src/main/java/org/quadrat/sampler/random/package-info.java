/** Simple random sampling. */
@NullMarked
package org.quadrat.sampler.random;

import org.jspecify.annotations.NullMarked;
