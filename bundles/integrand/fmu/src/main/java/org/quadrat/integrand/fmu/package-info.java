/** A co-simulation FMU of FMI 2 or 3 as the model. */
@NullMarked
package org.quadrat.integrand.fmu;

import org.jspecify.annotations.NullMarked;
