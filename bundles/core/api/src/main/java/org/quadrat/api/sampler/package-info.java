/**
 * Points in the unit cube. A {@link org.quadrat.api.sampler.Sampler} plans a {@link org.quadrat.api.sampler.Design}; a
 * design and a random key give a {@link org.quadrat.api.sampler.Replicate}; a replicate gives any block of its rows, in
 * any order. Nothing depends on what was asked before, so a seed gives the same bits on any number of threads.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.quadrat.api.sampler;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
