/** Level mutators: rule changes that last for one level. */
@Export
@Version("1.0.0")
@NullMarked
package dev.underway.kit.level;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
