/** The rules of disasters. */
@NullMarked
package dev.underway.disasters;

import org.jspecify.annotations.NullMarked;
