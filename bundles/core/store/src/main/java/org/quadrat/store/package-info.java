/** The store of finished runs. Its schema is in the manual, and is a promise. */
@NullMarked
package org.quadrat.store;

import org.jspecify.annotations.NullMarked;
