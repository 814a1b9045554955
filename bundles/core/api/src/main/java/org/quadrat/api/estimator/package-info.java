/**
 * Ways to turn runs into estimates with error bars. Without an {@link org.quadrat.api.estimator.Estimator}, the engine
 * averages the runs, and takes the error from the differences between independent replicates of the design. An
 * estimator can do without replicates, for example by fitting a function to the runs.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.quadrat.api.estimator;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
