package dev.underway.api.net;

/** Published on the server and on each peer when a player who had joined has gone. */
public record Left(Member player) {}
