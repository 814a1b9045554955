/**
 * What every part of Quadrat shares: errors, notes and limits. A host starts at {@code org.quadrat.api.study.Quadrat}.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.quadrat.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
