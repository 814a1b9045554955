/** Runs another program for each point, without a shell and in a folder of its own. */
@NullMarked
package org.quadrat.integrand.command;

import org.jspecify.annotations.NullMarked;
