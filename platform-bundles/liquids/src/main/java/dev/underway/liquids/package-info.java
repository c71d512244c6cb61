/** The rules of liquids, containers and mixers. */
@NullMarked
package dev.underway.liquids;

import org.jspecify.annotations.NullMarked;
