/** Abilities: HUD buttons with cooldowns, effects, uses and targets. */
@Export
@Version("1.0.0")
@NullMarked
package dev.underway.kit.ability;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
