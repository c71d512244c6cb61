package dev.underway.api.entity;

import dev.underway.api.Id;

/** A number that is worked out from a base and layers, such as top speed. The fallback is its value where unset. */
public record Stat(Id id, double fallback) {
    public static Stat of(String id, double fallback) {
        return new Stat(Id.of(id), fallback);
    }
}
