package dev.underway.kit.liquid;

import dev.underway.api.Id;
import java.util.List;

/** What one mixer makes of what, for a game's menus. It holds no class of any mod. */
public record Mixture(Id mixer, List<Id> inputs, Id output) {
    public Mixture {
        inputs = List.copyOf(inputs);
    }
}
