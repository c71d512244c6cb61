/** The game as a server. */
@NullMarked
package dev.underway.net.server;

import org.jspecify.annotations.NullMarked;
