/** Turns source mods into bundles, and keeps the results. */
@NullMarked
package dev.underway.kernel.build;

import org.jspecify.annotations.NullMarked;
