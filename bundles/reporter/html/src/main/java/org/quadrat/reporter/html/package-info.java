/** The HTML format. */
@NullMarked
package org.quadrat.reporter.html;

import org.jspecify.annotations.NullMarked;
