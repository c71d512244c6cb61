/** Save files: their format, their folder, and the thread that writes them. */
@NullMarked
package dev.underway.saves;

import org.jspecify.annotations.NullMarked;
