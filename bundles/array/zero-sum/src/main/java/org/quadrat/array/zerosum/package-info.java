/** Zero-sum arrays. */
@NullMarked
package org.quadrat.array.zerosum;

import org.jspecify.annotations.NullMarked;
