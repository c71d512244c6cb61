package dev.underway.kit.disaster;

/** Where a run has come to: the district, the floor within it, and the level of the whole run. Each counts from 1. */
public record Stage(int district, int floor, int level) {}
