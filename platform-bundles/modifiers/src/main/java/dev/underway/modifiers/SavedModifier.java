package dev.underway.modifiers;

import dev.underway.api.Id;
import dev.underway.kit.modifier.ModifierSpec;
import dev.underway.kit.modifier.Modifiers;
import java.util.Optional;

/**
 * One instance, as a save holds it. Its player is its entity's parent.
 *
 * @param origin its id on the peer that added it, if that was another
 * @param shared whether the other peers have it too
 */
record SavedModifier(
        Id modifier, boolean dealt, Optional<Long> origin, boolean shared, Progress progress, long left, Look look) {
    static final SavedModifier NONE =
            fresh(Modifiers.INSTANCE, ModifierSpec.of("none", ""), false, Optional.empty(), false);

    static SavedModifier fresh(Id modifier, ModifierSpec spec, boolean dealt, Optional<Long> origin, boolean shared) {
        boolean running = spec.startsItself() && spec.lasts().count() > 0;
        return new SavedModifier(
                modifier,
                dealt,
                origin,
                shared,
                running ? Progress.RUNNING : Progress.READY,
                running ? spec.lasts().count() : 0,
                Look.of(spec));
    }

    /** Where its timer stands. */
    enum Progress {
        READY,
        RUNNING,
        DONE
    }

    /** What its spec said when its mod was last there. */
    record Look(String name, String description, Optional<String> icon, long total) {
        static Look of(ModifierSpec spec) {
            return new Look(
                    spec.name(), spec.description(), spec.icon(), spec.lasts().count());
        }
    }
}
