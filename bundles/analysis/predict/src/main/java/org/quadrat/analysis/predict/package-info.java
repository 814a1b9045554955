/** The command that predicts outputs from a fit. */
@NullMarked
package org.quadrat.analysis.predict;

import org.jspecify.annotations.NullMarked;
