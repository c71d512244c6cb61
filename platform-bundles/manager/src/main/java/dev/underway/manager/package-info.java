/** The mod manager: a page over the same services as the shell. It knows no game. */
@NullMarked
package dev.underway.manager;

import org.jspecify.annotations.NullMarked;
