/**
 * Where the work is done. The engine cuts a run into numbered tasks and takes their results in order, so a runner
 * decides how long a run takes but never what it gives.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.quadrat.api.runner;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
