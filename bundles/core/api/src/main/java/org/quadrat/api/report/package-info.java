/**
 * Results as plain data. Every command makes a {@link org.quadrat.api.report.Report}, so any reporter renders any
 * command.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.quadrat.api.report;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
