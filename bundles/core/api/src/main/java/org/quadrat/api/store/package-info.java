/** Where finished runs are kept, so that none is lost or done twice. */
@Export
@Version("1.0.0")
@NullMarked
package org.quadrat.api.store;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
