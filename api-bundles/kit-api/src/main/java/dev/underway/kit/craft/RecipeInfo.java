package dev.underway.kit.craft;

import dev.underway.api.Id;
import dev.underway.api.Ticks;
import dev.underway.kit.Result;
import java.util.List;
import java.util.Optional;

/**
 * A recipe as one crafter sees it, with the name, description and icon of what it makes. It holds no class of any mod.
 *
 * @param craftable what {@link Crafting#start} would answer
 */
public record RecipeInfo(
        Id id,
        Id makes,
        int count,
        String name,
        String description,
        Optional<String> icon,
        List<Need> needs,
        Ticks time,
        boolean locked,
        Result craftable) {
    /** One ingredient, and how many of it the crafter has. */
    public record Need(Id id, String name, int count, int have) {}
}
