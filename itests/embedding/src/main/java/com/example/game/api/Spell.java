package com.example.game.api;

/** A kind of content that mods can add. */
public interface Spell {
    int damage(int level);
}
