package dev.underway.api.net;

/** Published on a server for a player's first sync. What {@link Member#send} sends now arrives before they play. */
public record Syncing(Member player) {}
