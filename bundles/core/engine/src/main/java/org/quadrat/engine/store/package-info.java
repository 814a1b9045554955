/**
 * Keeps finished runs, and finds them again for the same model and inputs. Start at
 * {@link org.quadrat.engine.store.RunCache}.
 */
@NullMarked
package org.quadrat.engine.store;

import org.jspecify.annotations.NullMarked;
