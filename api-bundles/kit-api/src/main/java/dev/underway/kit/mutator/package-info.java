/** Stat mutators: buffs and debuffs on an entity's stats. */
@Export
@Version("1.0.0")
@NullMarked
package dev.underway.kit.mutator;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
