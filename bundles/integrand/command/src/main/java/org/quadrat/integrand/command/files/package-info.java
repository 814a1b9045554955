/** Finds the files that a model names, and tells those that it reads from those that its runs write to. */
@NullMarked
package org.quadrat.integrand.command.files;

import org.jspecify.annotations.NullMarked;
