/** Upgrades: parts that go in a vehicle's slots. */
@Export
@Version("1.0.0")
@NullMarked
package dev.underway.kit.upgrade;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
