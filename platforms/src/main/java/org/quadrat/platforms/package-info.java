/** A step of the build, which turns the sets of bundles into what other platforms install. */
@NullMarked
package org.quadrat.platforms;

import org.jspecify.annotations.NullMarked;
