/**
 * Archimedean copulas: &psi; of the sum of the inverses of &psi;, for a generator &psi;. They are sampled by
 * conditional quantiles, which need no further coordinate and keep the first as it is. After m coordinates whose
 * inverses sum to s, the next adds the t for which &psi;<sup>(m)</sup>(s + t) / &psi;<sup>(m)</sup>(s) is a uniform
 * variable.
 */
@NullMarked
package org.quadrat.dependence.archimedean;

import org.jspecify.annotations.NullMarked;
