package dev.underway.api.net;

/** A position, and a heading in radians. */
public record Pose(float x, float y, float z, float heading) {}
