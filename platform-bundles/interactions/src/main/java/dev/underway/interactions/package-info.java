/** The rules of interactions. */
@NullMarked
package dev.underway.interactions;

import org.jspecify.annotations.NullMarked;
