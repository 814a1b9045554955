/**
 * The laws of the inputs. A coordinate becomes an input through a quantile function, which keeps its order, so every
 * sampler works with every distribution.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.quadrat.api.distribution;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
