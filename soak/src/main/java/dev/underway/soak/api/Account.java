package dev.underway.soak.api;

import dev.underway.api.entity.Entity;

/** What each mod shows of itself, for the game to compare with its own books. Game thread. */
public interface Account {
    String version();

    /** The version of the mod whose classes this one is wired to, or empty. */
    String wiredTo();

    /** What this version's patch adds to {@link Rules#toll}. */
    long surcharge();

    /** The sum of all deposits, from the mod's own state. */
    long balance();

    /** The sum of the deposits for one entity, from that entity's state. */
    long balance(Entity entity);

    /** The option that the mod has in force. */
    int level();
}
