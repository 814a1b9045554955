/** Error bars for one design, without a fit. */
@NullMarked
package org.quadrat.estimator.blocks;

import org.jspecify.annotations.NullMarked;
