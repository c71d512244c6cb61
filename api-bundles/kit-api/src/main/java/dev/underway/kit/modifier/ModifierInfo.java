package dev.underway.kit.modifier;

import dev.underway.api.Id;
import java.util.Optional;

/**
 * One instance as the HUD draws it. It holds no class of any mod.
 *
 * @param total the ticks that its timer lasts, or 0 if it has none
 * @param placeholder true while its mod is away; it then does nothing, and its timer stands still
 */
public record ModifierInfo(
        long instance,
        Id id,
        String name,
        String description,
        Optional<String> icon,
        long remaining,
        long total,
        boolean running,
        boolean placeholder) {}
