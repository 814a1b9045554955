/** The {@code fit} command. */
@NullMarked
package org.quadrat.analysis.fit;

import org.jspecify.annotations.NullMarked;
