/** Further commands, as plug-ins. */
@Export
@Version("1.1.0")
@NullMarked
package org.quadrat.api.analysis;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
