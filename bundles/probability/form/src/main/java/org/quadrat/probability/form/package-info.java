/** The first-order reliability method. */
@NullMarked
package org.quadrat.probability.form;

import org.jspecify.annotations.NullMarked;
