/** Extension points: the kinds of content that a game takes from mods. */
@Export
@Version("1.0.0")
@NullMarked
package dev.underway.api.content;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
