/** The mods folders: what is in them, and when that has changed. */
@NullMarked
package dev.underway.kernel.folder;

import org.jspecify.annotations.NullMarked;
