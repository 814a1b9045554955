/**
 * Dependence between inputs. A {@link org.quadrat.api.dependence.Copula} turns independent coordinates into dependent
 * ones before they meet the inputs' distributions, so every sampler stays unbiased.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.quadrat.api.dependence;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
