/** Tables of numbers that users bring as files. */
@Export
@Version("1.1.0")
@NullMarked
package org.quadrat.api.table;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
