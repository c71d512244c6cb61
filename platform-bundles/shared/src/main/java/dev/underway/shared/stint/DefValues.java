package dev.underway.shared.stint;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.kit.Common;
import dev.underway.kit.Kinds;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Gives meaning to the values that defs of several types have. */
public final class DefValues {
    private static final Pattern WHOLE = Pattern.compile("-?\\d{1,18}");
    private static final Pattern DECIMAL = Pattern.compile("-?\\d+\\.\\d+");

    private DefValues() {}

    /** Types a free value, which is text in XML: a boolean or a number if it reads as one, and otherwise the text. */
    public static Object typed(String text) {
        if (text.equals("true") || text.equals("false")) {
            return Boolean.valueOf(text);
        } else if (WHOLE.matcher(text).matches()) {
            return Long.valueOf(text);
        }
        return DECIMAL.matcher(text).matches() ? Double.valueOf(text) : text;
    }

    /** What the fields {@code kinds} and {@code exceptKinds} say, if a def has either. */
    public static Optional<Kinds> kinds(Set<Id> kinds, Set<Id> exceptKinds) {
        if (!kinds.isEmpty() && !exceptKinds.isEmpty()) {
            throw new IllegalArgumentException("It has both kinds and exceptKinds. Keep one of them.");
        }
        return kinds.isEmpty() && exceptKinds.isEmpty()
                ? Optional.empty()
                : Optional.of(kinds.isEmpty() ? new Kinds(exceptKinds, true) : new Kinds(kinds, false));
    }

    /** Adds to an entity's health and energy. A gauge to which nothing is added stays untouched. */
    public static void restore(Entity entity, double health, double energy) {
        if (health != 0) {
            entity.add(Common.HEALTH, health);
        }
        if (energy != 0) {
            entity.add(Common.ENERGY, energy);
        }
    }
}
