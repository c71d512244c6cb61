/** The game thread: the gap between its ticks, and the guard around every hook that it calls. */
@NullMarked
package dev.underway.kernel.guard;

import org.jspecify.annotations.NullMarked;
