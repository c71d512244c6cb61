/** The simulation. Everything here belongs to the game thread. */
@NullMarked
package dev.underway.trench.engine.world;

import org.jspecify.annotations.NullMarked;
