/** Items, and the inventories that hold them. */
@Export
@Version("1.0.0")
@NullMarked
package dev.underway.kit.item;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
