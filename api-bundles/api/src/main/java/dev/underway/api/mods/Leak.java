package dev.underway.api.mods;

/** A retired version of a mod that is still in memory, and what holds it, in words. */
public record Leak(String id, String version, String heldBy) {}
