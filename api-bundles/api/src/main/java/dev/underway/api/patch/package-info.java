/** Changes to the methods of the game and of other mods. */
@Export
@Version("1.0.0")
@NullMarked
package dev.underway.api.patch;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
