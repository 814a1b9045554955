/**
 * The console of Quadrat's own launcher. It uses the commands and the parser of Gogo's JLine bundle, but not its loop,
 * which takes over standard input as it starts and has no exit code.
 */
@NullMarked
package org.quadrat.console;

import org.jspecify.annotations.NullMarked;
