/** Texts by key and language. */
@Export
@Version("1.0.0")
@NullMarked
package dev.underway.api.text;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
