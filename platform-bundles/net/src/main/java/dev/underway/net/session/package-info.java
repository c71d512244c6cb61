/** What a server and a peer have in common. */
@NullMarked
package dev.underway.net.session;

import org.jspecify.annotations.NullMarked;
