/** A sampler and an integrand, in one bundle. */
@NullMarked
package org.example.extension;

import org.jspecify.annotations.NullMarked;
