/**
 * Cheap functions that are fitted to a model's runs, and stand in for the model. A
 * {@link org.quadrat.api.surrogate.Surrogate} only fits and predicts. An estimator turns its predictions into means,
 * quantiles and Sobol' indices, with intervals.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.quadrat.api.surrogate;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
