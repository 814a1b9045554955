/** The near end of the Spark runner. Spark's driver is a process of its own, built in the module {@code cluster}. */
@NullMarked
package org.quadrat.runner.spark;

import org.jspecify.annotations.NullMarked;
