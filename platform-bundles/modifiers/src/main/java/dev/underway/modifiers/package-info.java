/** The rules of modifiers on players. */
@NullMarked
package dev.underway.modifiers;

import org.jspecify.annotations.NullMarked;
