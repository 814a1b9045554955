/**
 * What runs in a worker's own process. It uses only Java and JNA, and each of its classes is listed in
 * {@code FmuProgram}.
 */
@NullMarked
package org.quadrat.integrand.fmu.worker;

import org.jspecify.annotations.NullMarked;
