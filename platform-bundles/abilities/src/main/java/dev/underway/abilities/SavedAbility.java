package dev.underway.abilities;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.kit.ability.Abilities;
import java.util.List;
import java.util.Optional;

/**
 * One ability of one entity, as a save holds it. Its user is its entity's parent.
 *
 * @param given true if it stays whatever the user's roles
 * @param total the length of the cooldown or the effect that is under way
 * @param limit the uses that its spec gave when its mod was last there
 * @param struck the targets of the click whose effect is under way
 */
record SavedAbility(
        Id ability,
        boolean given,
        long timer,
        long total,
        boolean inEffect,
        boolean paused,
        Uses uses,
        Optional<Integer> limit,
        List<Entity> struck,
        Optional<String> name,
        Optional<String> icon,
        Look look) {
    static final SavedAbility NONE = fresh(Abilities.HELD, false, 0);

    static SavedAbility fresh(Id ability, boolean given, long wait) {
        return new SavedAbility(
                ability,
                given,
                wait,
                wait,
                false,
                false,
                Uses.FULL,
                Optional.empty(),
                List.of(),
                Optional.empty(),
                Optional.empty(),
                Look.NONE);
    }
}
