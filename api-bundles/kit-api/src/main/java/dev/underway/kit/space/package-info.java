/** Places and turns. A flat game leaves z at 0 and turns about that axis. */
@Export
@Version("1.0.0")
@NullMarked
package dev.underway.kit.space;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
