/** Weapons: firing, attachments and launchers. */
@Export
@Version("1.0.0")
@NullMarked
package dev.underway.kit.weapon;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
