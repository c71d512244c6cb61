/** What every mod uses: its own handle, ownership, time, events and layers. */
@Export
@Version("1.0.0")
@NullMarked
package dev.underway.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
