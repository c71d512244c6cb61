package dev.underway.abilities;

import java.util.Optional;
import java.util.OptionalInt;

/**
 * The uses left. Until one is spent or they are set, they follow the spec, also when a swap changes it.
 *
 * @param left empty for all that the spec gives or, if they were set, for unlimited
 */
record Uses(Optional<Integer> left, boolean set) {
    static final Uses FULL = new Uses(Optional.empty(), false);

    static Uses setTo(OptionalInt count) {
        if (count.orElse(0) < 0) {
            throw new IllegalArgumentException("An ability cannot have " + count.getAsInt()
                    + " uses left. Give 0 or more, or none for unlimited.");
        }
        return new Uses(count.stream().boxed().findFirst(), true);
    }

    OptionalInt within(OptionalInt limit) {
        if (left.isEmpty()) {
            return set ? OptionalInt.empty() : limit;
        }
        return set || limit.isPresent() ? OptionalInt.of(left.get()) : OptionalInt.empty();
    }

    Uses spend(OptionalInt limit) {
        OptionalInt now = within(limit);
        return now.isEmpty() ? this : new Uses(Optional.of(now.getAsInt() - 1), set);
    }
}
