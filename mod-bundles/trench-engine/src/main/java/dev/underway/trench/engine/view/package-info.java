/** Immutable descriptions of the world, for the page and the shell. */
@NullMarked
package dev.underway.trench.engine.view;

import org.jspecify.annotations.NullMarked;
