/**
 * Where the work is done. The engine cuts a run into numbered tasks and takes their results in order, so a runner
 * decides how long a run takes but never what it gives.
 */
@Export
@NullMarked
package org.quadrat.api.runner;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
