/**
 * The engine's OSGi components. The work is done in the packages below this one, each of which uses only those named
 * before it: {@code problem}, {@code design}, {@code store}, {@code execution}, {@code summary}, {@code estimation},
 * {@code procedure} and {@code offline}. The bundle exports none of them.
 */
@NullMarked
package org.quadrat.engine;

import org.jspecify.annotations.NullMarked;
