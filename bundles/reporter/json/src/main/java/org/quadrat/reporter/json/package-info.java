/** Results as JSON. */
@NullMarked
package org.quadrat.reporter.json;

import org.jspecify.annotations.NullMarked;
