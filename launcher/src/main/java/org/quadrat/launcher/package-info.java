/** Starts Apache Felix with Quadrat's bundles and the user's extensions. */
@NullMarked
package org.quadrat.launcher;

import org.jspecify.annotations.NullMarked;
