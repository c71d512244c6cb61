/** Commands that are declared once, for the shell, a game's console and its chat. */
@Export
@Version("1.0.0")
@NullMarked
package dev.underway.api.command;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
