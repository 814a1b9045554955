/** Results as comma-separated values. */
@NullMarked
package org.quadrat.reporter.csv;

import org.jspecify.annotations.NullMarked;
