/** The game as the launcher and the shell see it, and its loop. */
@NullMarked
package dev.underway.trench.engine;

import org.jspecify.annotations.NullMarked;
