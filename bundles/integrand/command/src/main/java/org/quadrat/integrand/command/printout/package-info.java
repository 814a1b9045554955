/** Reads the outputs of a run from the text that a program has printed or written. */
@NullMarked
package org.quadrat.integrand.command.printout;

import org.jspecify.annotations.NullMarked;
