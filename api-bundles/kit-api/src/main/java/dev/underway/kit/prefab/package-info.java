/** Prefabs: templates of values, behaviours and children. */
@Export
@Version("1.0.0")
@NullMarked
package dev.underway.kit.prefab;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
