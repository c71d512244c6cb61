/** For those who run servers: monitoring, and roll-outs across many. */
@Export
@Version("1.0.0")
@NullMarked
package dev.underway.api.server;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
