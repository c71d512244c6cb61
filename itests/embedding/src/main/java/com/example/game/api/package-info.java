/** What the game lets mods use. */
@NullMarked
package com.example.game.api;

import org.jspecify.annotations.NullMarked;
