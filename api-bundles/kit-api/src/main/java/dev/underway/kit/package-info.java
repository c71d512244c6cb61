/** What the systems of the gameplay kit have in common. */
@Export
@Version("1.0.0")
@NullMarked
package dev.underway.kit;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
