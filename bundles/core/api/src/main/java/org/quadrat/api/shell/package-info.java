/** How a launcher or a shell reaches the commands, and how the commands reach the launcher. */
@Export
@Version("1.0.0")
@NullMarked
package org.quadrat.api.shell;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
