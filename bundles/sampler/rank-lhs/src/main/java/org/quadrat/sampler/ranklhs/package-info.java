/** Latin hypercube sampling with dependent inputs. */
@NullMarked
package org.quadrat.sampler.ranklhs;

import org.jspecify.annotations.NullMarked;
