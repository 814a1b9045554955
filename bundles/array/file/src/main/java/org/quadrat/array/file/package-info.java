/** Arrays from files. */
@NullMarked
package org.quadrat.array.file;

import org.jspecify.annotations.NullMarked;
