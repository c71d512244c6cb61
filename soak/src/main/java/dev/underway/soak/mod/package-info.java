/** The source of the mods. Each mod gets a copy under a package name of its own. */
@NullMarked
package dev.underway.soak.mod;

import org.jspecify.annotations.NullMarked;
