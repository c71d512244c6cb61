/** Multiplayer: the service, which is a server, a peer or alone. */
@NullMarked
package dev.underway.net;

import org.jspecify.annotations.NullMarked;
