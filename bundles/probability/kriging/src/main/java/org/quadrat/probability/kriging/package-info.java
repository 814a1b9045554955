/** Adaptive kriging, for the probability of an event of a costly model. */
@NullMarked
package org.quadrat.probability.kriging;

import org.jspecify.annotations.NullMarked;
