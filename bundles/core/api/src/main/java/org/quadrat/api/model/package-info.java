/** The function under study: inputs in, outputs out, a batch of runs at a time. */
@Export
@Version("1.1.0")
@NullMarked
package org.quadrat.api.model;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
