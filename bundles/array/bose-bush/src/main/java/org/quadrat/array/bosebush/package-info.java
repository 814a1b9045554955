/** Bose and Bush's construction. */
@NullMarked
package org.quadrat.array.bosebush;

import org.jspecify.annotations.NullMarked;
