/** Arms: upgrades that the pilot aims and holds. */
@Export
@Version("1.0.0")
@NullMarked
package dev.underway.kit.arm;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
