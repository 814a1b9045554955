/** What runs in Spark's processes: the driver, and a Felix in each executor. It reaches Quadrat by reflection alone. */
@NullMarked
package org.quadrat.cluster;

import org.jspecify.annotations.NullMarked;
