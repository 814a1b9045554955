/** Stratified sampling on a full grid. */
@NullMarked
package org.quadrat.sampler.stratified;

import org.jspecify.annotations.NullMarked;
