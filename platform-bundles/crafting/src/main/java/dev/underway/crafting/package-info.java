/** The rules of crafting, research and unlocks. */
@NullMarked
package dev.underway.crafting;

import org.jspecify.annotations.NullMarked;
