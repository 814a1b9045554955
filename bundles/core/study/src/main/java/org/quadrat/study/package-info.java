/** Study files and tables, read into the records of the API however they were saved. */
@NullMarked
package org.quadrat.study;

import org.jspecify.annotations.NullMarked;
