package dev.underway.trench.content;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import java.util.List;

/** The kinds of block that Trench's modules look for. */
final class Blocks {
    static final Id BATTERY = Id.of("trench:battery");
    static final Id REACTOR = Id.of("trench:reactor");
    static final Id CANNON = Id.of("trench:cannon");

    private Blocks() {}

    static long count(List<Entity> blocks, Id kind) {
        return blocks.stream().filter(block -> block.kind().equals(kind)).count();
    }
}
