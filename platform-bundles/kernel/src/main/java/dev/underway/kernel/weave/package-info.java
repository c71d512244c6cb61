/** Puts checkpoints into the classes of mods as they load, so that a thread can be stopped in them. */
@NullMarked
package dev.underway.kernel.weave;

import org.jspecify.annotations.NullMarked;
