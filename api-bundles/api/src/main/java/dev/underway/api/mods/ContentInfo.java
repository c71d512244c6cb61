package dev.underway.api.mods;

import dev.underway.api.Id;

/** One content in play: its id, the name of its kind, and the mod that provides it. */
public record ContentInfo(Id id, String kind, String mod) {}
