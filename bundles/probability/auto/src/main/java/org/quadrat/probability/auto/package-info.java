/** Chooses a method for the probability of an event. */
@NullMarked
package org.quadrat.probability.auto;

import org.jspecify.annotations.NullMarked;
