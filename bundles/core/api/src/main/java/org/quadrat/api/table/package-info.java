/** Tables of numbers that users bring as files. */
@Export
@NullMarked
package org.quadrat.api.table;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
