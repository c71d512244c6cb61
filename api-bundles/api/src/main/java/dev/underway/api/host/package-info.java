/** The side of the platform that games and platform bundles use. Mods are not offered these services. */
@Export
@Version("1.0.0")
@NullMarked
package dev.underway.api.host;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
