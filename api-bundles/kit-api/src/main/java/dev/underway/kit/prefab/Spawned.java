package dev.underway.kit.prefab;

/** Published on the game thread when an instance is complete, children first, so that the game can give it a body. */
public record Spawned(Instance instance) {}
