package dev.underway.kit.module;

import dev.underway.api.entity.Entity;
import java.util.List;

/** The entities that a construct is made of when it is assembled. Immutable. */
public record Layout(Entity entity, List<Entity> blocks, List<Layout> subs) {
    public Layout {
        blocks = List.copyOf(blocks);
        subs = List.copyOf(subs);
    }

    public static Layout of(Entity entity, List<Entity> blocks, Layout... subs) {
        return new Layout(entity, blocks, List.of(subs));
    }
}
