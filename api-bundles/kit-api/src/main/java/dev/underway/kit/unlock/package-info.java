/** The one graph of unlocks, which serves items, upgrades and research. */
@Export
@Version("1.0.0")
@NullMarked
package dev.underway.kit.unlock;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
