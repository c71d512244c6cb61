/** Mods from Maven repositories. */
@Export
@Version("1.0.0")
@NullMarked
package dev.underway.api.repository;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
