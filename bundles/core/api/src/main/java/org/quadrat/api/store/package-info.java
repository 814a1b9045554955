/** Where finished runs are kept, so that none is lost or done twice. */
@Export
@NullMarked
package org.quadrat.api.store;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
