package dev.underway.kit.craft;

import dev.underway.api.Id;
import java.util.List;
import java.util.Optional;

/** A tab of the crafting tree, for a menu. It holds tabs or recipes, never both, and no class of any mod. */
public record TabInfo(Id id, String name, Optional<String> icon, List<TabInfo> tabs, List<RecipeInfo> recipes) {}
