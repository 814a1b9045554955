/** Mixed-level arrays of strength 2. */
@NullMarked
package org.quadrat.array.differencescheme;

import org.jspecify.annotations.NullMarked;
