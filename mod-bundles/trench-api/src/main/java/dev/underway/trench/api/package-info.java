/** The sea, and what is in it. Lengths are metres; x runs east, and y is depth. */
@Export
@Version("1.0.0")
@NullMarked
package dev.underway.trench.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
