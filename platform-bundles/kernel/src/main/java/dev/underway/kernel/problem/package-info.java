/** Why a mod cannot run, in a player's words. */
@NullMarked
package dev.underway.kernel.problem;

import org.jspecify.annotations.NullMarked;
