/** The process that is soaked: a game that embeds the platform and does what its standard input says. */
@NullMarked
package dev.underway.soak.game;

import org.jspecify.annotations.NullMarked;
