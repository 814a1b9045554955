/** The {@code xlsx} reporter. */
@NullMarked
package org.quadrat.reporter.xlsx;

import org.jspecify.annotations.NullMarked;
