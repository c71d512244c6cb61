/** What players can set in a mod: options, their presets, and key bindings. */
@Export
@Version("1.0.0")
@NullMarked
package dev.underway.api.option;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
