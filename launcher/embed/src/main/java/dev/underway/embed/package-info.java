/** Starts the platform inside a plain Java game. */
@NullMarked
package dev.underway.embed;

import org.jspecify.annotations.NullMarked;
