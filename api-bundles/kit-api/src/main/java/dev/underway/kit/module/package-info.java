/** Modules: behaviour that is created for each construct. */
@Export
@Version("1.0.0")
@NullMarked
package dev.underway.kit.module;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
