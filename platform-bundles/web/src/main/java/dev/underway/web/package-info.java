/** Serves a game's page, and a WebSocket that only that page may open. */
@Export
@Version("1.0.0")
@NullMarked
package dev.underway.web;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
