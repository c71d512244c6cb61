/** Images, sounds and models, which other mods can override. */
@Export
@Version("1.0.0")
@NullMarked
package dev.underway.api.asset;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
