package dev.underway.soak;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The mods of a soak. Each has state, state for each entity and an option. One comes after the one that it needs. */
enum Cast {
    CORE(null),
    REEF(CORE, "THREADS"),
    EEL(REEF, "PATCH"),
    KELP(CORE, "DEACTIVATION_THROWS"),
    TOLL(null, "PATCH"),
    PUMP(null, "THREADS"),
    BERTH(null, "EXCLUSIVE"),
    SCRIPT(null, "SOURCE");

    private final @Nullable Cast needs;
    private final String trait;

    Cast(@Nullable Cast needs) {
        this(needs, "PLAIN");
    }

    Cast(@Nullable Cast needs, String trait) {
        this.needs = needs;
        this.trait = trait;
    }

    String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    Optional<Cast> needs() {
        return Optional.ofNullable(needs);
    }

    /** What it does beside that, as its {@code release.properties} names it. */
    String trait() {
        return trait;
    }
}
