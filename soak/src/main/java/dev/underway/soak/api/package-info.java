/** What the game exposes to its mods. */
@NullMarked
package dev.underway.soak.api;

import org.jspecify.annotations.NullMarked;
