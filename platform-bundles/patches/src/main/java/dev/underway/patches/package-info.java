/** Patches: the extension point, and which patches each method has. */
@NullMarked
package dev.underway.patches;

import org.jspecify.annotations.NullMarked;
