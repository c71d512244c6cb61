package dev.underway.kit.disaster;

import dev.underway.api.Id;

/** The disaster of this level, for a HUD. It is a placeholder, and does nothing, while its mod is away. */
public record DisasterInfo(
        Id id,
        String name,
        String description,
        String firstLine,
        String secondLine,
        boolean announced,
        boolean started,
        boolean placeholder) {}
