/** Interactions: what an actor can do with an object. */
@Export
@Version("1.0.0")
@NullMarked
package dev.underway.kit.interaction;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
