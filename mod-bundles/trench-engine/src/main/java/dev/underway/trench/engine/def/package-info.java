/** The game's types of def, and the content that is made of them. */
@NullMarked
package dev.underway.trench.engine.def;

import org.jspecify.annotations.NullMarked;
