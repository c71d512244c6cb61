/** The protocol: messages, their bytes, and the limits on one connection. It knows no game and no mod. */
@NullMarked
package dev.underway.net.wire;

import org.jspecify.annotations.NullMarked;
