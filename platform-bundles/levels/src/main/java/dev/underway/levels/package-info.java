/** Level mutators. */
@NullMarked
package dev.underway.levels;

import org.jspecify.annotations.NullMarked;
