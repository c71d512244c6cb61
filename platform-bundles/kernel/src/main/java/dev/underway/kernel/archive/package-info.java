/** Finds the mods in folders and archives, as archivers, file managers and editors leave them. */
@NullMarked
package dev.underway.kernel.archive;

import org.jspecify.annotations.NullMarked;
