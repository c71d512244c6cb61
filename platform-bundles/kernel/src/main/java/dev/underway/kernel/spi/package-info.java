/** Where the platform's own bundles plug into the kernel. It is no API for mods or games, and may change. */
@Export(attribute = "x-internal:=true")
@Version("0.1.0")
@NullMarked
package dev.underway.kernel.spi;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
