package dev.underway.api.state;

/** Published when a save's entities and state are in place, so that a system can take up what was in progress. */
public record Loaded() {}
