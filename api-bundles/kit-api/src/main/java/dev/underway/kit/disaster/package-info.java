/** Disasters: events that are announced, and then hold a whole level. */
@Export
@Version("1.0.0")
@NullMarked
package dev.underway.kit.disaster;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
