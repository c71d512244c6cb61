/** The rules of ability buttons. */
@NullMarked
package dev.underway.abilities;

import org.jspecify.annotations.NullMarked;
