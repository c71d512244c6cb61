/** The platform's own transport, on Netty: frames over TCP, and sealed datagrams beside them while those get through. */
@NullMarked
package dev.underway.sockets;

import org.jspecify.annotations.NullMarked;
