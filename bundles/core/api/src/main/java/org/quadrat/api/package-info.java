/**
 * What every part of Quadrat shares: errors, notes and limits. A host starts at {@code org.quadrat.api.study.Quadrat}.
 */
@Export
@NullMarked
package org.quadrat.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
