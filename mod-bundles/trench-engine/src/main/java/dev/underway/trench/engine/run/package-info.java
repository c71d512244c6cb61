/** A run: its dives, the players' roles and goals, and the kit's systems that follow its course. */
@NullMarked
package dev.underway.trench.engine.run;

import org.jspecify.annotations.NullMarked;
