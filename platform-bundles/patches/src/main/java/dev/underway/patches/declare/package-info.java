/** Reads a mod's annotated methods, finds their targets, and says what does not fit. */
@NullMarked
package dev.underway.patches.declare;

import org.jspecify.annotations.NullMarked;
