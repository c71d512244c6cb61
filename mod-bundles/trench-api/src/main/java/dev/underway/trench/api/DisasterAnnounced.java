package dev.underway.trench.api;

import dev.underway.api.Id;

/** Published when the crew is warned of a disaster, a few seconds before it starts. */
public record DisasterAnnounced(Id disaster) {}
