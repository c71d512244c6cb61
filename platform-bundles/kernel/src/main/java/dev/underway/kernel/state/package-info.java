/** Mods' state, kept in a form that holds no class of theirs. */
@NullMarked
package dev.underway.kernel.state;

import org.jspecify.annotations.NullMarked;
