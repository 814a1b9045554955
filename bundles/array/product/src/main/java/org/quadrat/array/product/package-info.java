/** Products of arrays. */
@NullMarked
package org.quadrat.array.product;

import org.jspecify.annotations.NullMarked;
