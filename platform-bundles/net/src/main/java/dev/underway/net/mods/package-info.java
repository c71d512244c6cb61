/** What mods declare for a network game: handshakes and remote calls. */
@NullMarked
package dev.underway.net.mods;

import org.jspecify.annotations.NullMarked;
