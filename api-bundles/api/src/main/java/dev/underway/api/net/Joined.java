package dev.underway.api.net;

/** Published on the server and on each peer when a player begins to play. A newcomer gets one for each who plays. */
public record Joined(Member player) {}
