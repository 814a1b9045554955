/**
 * Contract tests for JUnit Jupiter. Extend the one for your plug-in's role, and it checks what the engine relies on.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.quadrat.testkit;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
