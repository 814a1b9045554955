/** Stein's error bar for one Latin hypercube. */
@NullMarked
package org.quadrat.estimator.regression;

import org.jspecify.annotations.NullMarked;
