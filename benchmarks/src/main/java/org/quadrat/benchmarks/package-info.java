/** Warm timings, through the same service that a host calls. */
@NullMarked
package org.quadrat.benchmarks;

import org.jspecify.annotations.NullMarked;
