/** The entities that the game has adopted. */
@NullMarked
package dev.underway.kernel.entity;

import org.jspecify.annotations.NullMarked;
