/** Adaptive importance sampling with a mixture. */
@NullMarked
package org.quadrat.probability.importance;

import org.jspecify.annotations.NullMarked;
