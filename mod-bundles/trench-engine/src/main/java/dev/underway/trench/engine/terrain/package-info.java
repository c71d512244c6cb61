/** Rock and ore, and how things move among them. Plain objects that know nothing of the platform. */
@NullMarked
package dev.underway.trench.engine.terrain;

import org.jspecify.annotations.NullMarked;
