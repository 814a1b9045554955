/**
 * The variance of extended Latin hypercube sampling by theory (Hoshino and Takemura 2000), beside the large-sample
 * variances of Stein (1987) and Tang (1991). All follow from the model's ANOVA decomposition, which is found by
 * quadrature or by sampling.
 */
@NullMarked
package org.quadrat.analysis.variance;

import org.jspecify.annotations.NullMarked;
