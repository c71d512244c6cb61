package dev.underway.trench.api;

import dev.underway.api.Id;
import java.util.Objects;

/** One square metre of a construct. In play it is an entity of this kind, which modules are told of. */
public record Block(Id kind, Look look) {
    public Block {
        Objects.requireNonNull(kind, "kind");
        Objects.requireNonNull(look, "look");
    }

    public static Block of(String kind, Look look) {
        return new Block(Id.of(kind), look);
    }
}
