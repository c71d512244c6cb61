/** The game's objects as mods see them. */
@Export
@Version("1.0.0")
@NullMarked
package dev.underway.api.entity;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
