/** Defs: content as XML, pooled from all mods and bound to records. */
@Export
@Version("1.0.0")
@NullMarked
package dev.underway.api.def;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
