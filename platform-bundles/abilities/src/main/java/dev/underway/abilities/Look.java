package dev.underway.abilities;

import dev.underway.kit.ability.AbilitySpec;
import java.util.Optional;

/** What a button showed when its mod was last there, for its placeholder. */
record Look(String name, String description, Optional<String> icon, String place) {
    static final Look NONE = new Look("", "", Optional.empty(), "");

    static Look of(AbilitySpec spec) {
        return new Look(spec.name(), spec.description(), spec.icon(), spec.place());
    }
}
