/** The commands. Each turns its arguments into a call of the engine, and the outcome into a report. */
@NullMarked
package org.quadrat.shell;

import org.jspecify.annotations.NullMarked;
