package dev.underway.api.mods;

import java.util.Locale;

/**
 * One thing outside the game that a mod's code reaches for, as its class files show. A mod can hide more. Immutable.
 *
 * @param className the mod's class that does it
 * @param use what it does: {@code calls java.nio.file.Files.delete(Path)}
 * @param place where: {@code Reef.java:12}
 */
public record Reach(Kind kind, String className, String use, String place) {
    /** What is reached for. */
    public enum Kind {
        FILES,
        NETWORK,
        PROCESSES,
        REFLECTION,
        NATIVE_CODE,
        EXIT;

        /** As commands print it: {@code native-code}. */
        public String word() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }
}
