/** Further commands, as plug-ins. */
@Export
@NullMarked
package org.quadrat.api.analysis;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
