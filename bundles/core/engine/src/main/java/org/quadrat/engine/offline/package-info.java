/**
 * Works with designs and results in files, for models that are run elsewhere. Start at
 * {@link org.quadrat.engine.offline.OfflineAnalysis}.
 */
@NullMarked
package org.quadrat.engine.offline;

import org.jspecify.annotations.NullMarked;
