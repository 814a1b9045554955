/** Bush's construction. */
@NullMarked
package org.quadrat.array.bush;

import org.jspecify.annotations.NullMarked;
