/** State that outlives the code that wrote it. */
@Export
@Version("1.0.0")
@NullMarked
package dev.underway.api.state;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
