/** Finds, starts and ends other programs. */
@NullMarked
package org.quadrat.integrand.command.process;

import org.jspecify.annotations.NullMarked;
