/** Multiplayer: hosting and joining, players, chat, handshakes and remote calls, over any transport. */
@Export
@Version("1.0.0")
@NullMarked
package dev.underway.api.net;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
