package dev.underway.kit.prefab;

import dev.underway.api.Id;
import dev.underway.api.state.Data;
import java.util.List;
import java.util.Optional;

/** A prefab that is in play, with what it inherits, for menus. It holds no class of any mod. */
public record PrefabInfo(
        Id id,
        String name,
        String description,
        String category,
        Optional<String> thumbnail,
        Data values,
        List<Id> behaviours) {}
