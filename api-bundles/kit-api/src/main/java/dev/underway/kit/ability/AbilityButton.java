package dev.underway.kit.ability;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.api.option.Key;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * One button as the HUD draws it. It holds no class of any mod, and times are in ticks.
 *
 * @param cooldown the time left, which is 0 during the effect
 * @param effect the time left, which is 0 outside it
 * @param uses empty for unlimited, and 0 for none left
 * @param targets the entities to outline, nearest first
 * @param outline the colour for them, as 0xRRGGBB
 * @param placeholder true while its mod is away; it then does nothing, and its timer stands still
 */
public record AbilityButton(
        Id id,
        String name,
        String description,
        Optional<String> icon,
        String place,
        Key key,
        boolean lit,
        boolean clickable,
        long cooldown,
        long cooldownTotal,
        long effect,
        long effectTotal,
        boolean paused,
        OptionalInt uses,
        List<Entity> targets,
        int outline,
        boolean placeholder) {}
