/** How a launcher or a shell reaches the commands, and how the commands reach the launcher. */
@Export
@NullMarked
package org.quadrat.api.shell;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
