/** A world, or some of its entities, as plain data and back. */
@NullMarked
package dev.underway.kernel.save;

import org.jspecify.annotations.NullMarked;
