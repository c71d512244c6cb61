/** Artifacts: tiered rewards that boost entities in play or act on the map between levels. */
@Export
@Version("1.0.0")
@NullMarked
package dev.underway.kit.artifact;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
