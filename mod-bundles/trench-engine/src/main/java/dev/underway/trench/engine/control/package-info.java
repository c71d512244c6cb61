/** What a player can do, from the page or the shell. */
@NullMarked
package dev.underway.trench.engine.control;

import org.jspecify.annotations.NullMarked;
