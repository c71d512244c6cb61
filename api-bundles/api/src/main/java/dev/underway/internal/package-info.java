/** What the platform's bundles and launchers share. It is no API: it may change in any release, and no mod can import it. */
@Export(attribute = "x-internal:=true")
@Version("0.1.0")
@NullMarked
package dev.underway.internal;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
