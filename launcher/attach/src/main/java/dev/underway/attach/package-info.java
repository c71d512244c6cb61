/** Runs the platform inside a game that was not written for it. */
@NullMarked
package dev.underway.attach;

import org.jspecify.annotations.NullMarked;
