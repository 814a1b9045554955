/**
 * What all plug-ins have in common. A plug-in is an OSGi service, registered under the interface of its role. It states
 * its own name and options; users choose it with a {@link org.quadrat.api.plugin.Spec}.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.quadrat.api.plugin;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
