/** The rules of upgrades and arms. */
@NullMarked
package dev.underway.upgrades;

import org.jspecify.annotations.NullMarked;
