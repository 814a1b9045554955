/** Aligned tables for a terminal. */
@NullMarked
package org.quadrat.reporter.text;

import org.jspecify.annotations.NullMarked;
