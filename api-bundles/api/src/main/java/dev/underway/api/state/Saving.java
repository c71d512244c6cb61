package dev.underway.api.state;

/** Published just before a save is taken, so that a system can write what is in progress into its state. */
public record Saving() {}
