/**
 * What every part of Quadrat shares: errors, notes and limits. A host starts at {@code org.quadrat.api.study.Quadrat}.
 *
 * <p>Throughout the API, a place in an array or a list counts from 0: a row, a column, an input, an output, a task. A
 * run and a replicate have the numbers that users see in files and messages, which count from 1.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.quadrat.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
