/** Dependence as it was observed. */
@NullMarked
package org.quadrat.dependence.table;

import org.jspecify.annotations.NullMarked;
