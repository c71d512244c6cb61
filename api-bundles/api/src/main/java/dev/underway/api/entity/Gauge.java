package dev.underway.api.entity;

import dev.underway.api.Id;

/** An amount that is spent and refilled, such as energy. It starts full, and stays between 0 and a stat. */
public record Gauge(Id id, Stat capacity) {
    public static Gauge of(String id, Stat capacity) {
        return new Gauge(Id.of(id), capacity);
    }
}
