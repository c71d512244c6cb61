/** Defs, texts and assets: what mods bring as files. */
@NullMarked
package dev.underway.data;

import org.jspecify.annotations.NullMarked;
