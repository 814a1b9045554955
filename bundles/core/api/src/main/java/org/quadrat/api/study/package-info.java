/**
 * What a host calls: build a {@link org.quadrat.api.study.Study}, hand it to the {@link org.quadrat.api.study.Quadrat}
 * service, and read the result.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.quadrat.api.study;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
