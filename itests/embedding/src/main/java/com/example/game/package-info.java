/** A plain Java game that takes mods. */
@NullMarked
package com.example.game;

import org.jspecify.annotations.NullMarked;
