/** Makes bundles of source mods: javac, then bnd, all in memory. */
@NullMarked
package dev.underway.compiler;

import org.jspecify.annotations.NullMarked;
