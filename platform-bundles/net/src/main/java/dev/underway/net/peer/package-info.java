/** The game as a peer of a server. */
@NullMarked
package dev.underway.net.peer;

import org.jspecify.annotations.NullMarked;
