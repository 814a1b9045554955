/** Runs tasks on threads. */
@NullMarked
package org.quadrat.runner.threads;

import org.jspecify.annotations.NullMarked;
