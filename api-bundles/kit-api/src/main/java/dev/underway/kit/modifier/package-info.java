/** Modifiers: effects on a player on top of the role, which may be dealt, timed, and decide permissions and the win. */
@Export
@Version("1.0.0")
@NullMarked
package dev.underway.kit.modifier;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
