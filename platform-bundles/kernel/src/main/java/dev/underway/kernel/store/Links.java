package dev.underway.kernel.store;

import java.util.Map;
import java.util.Set;

/**
 * What a mod offers to others and wants from them.
 *
 * @param offers with the version of each, or "" where it has none
 * @param needs all that it wants, optional or not
 * @param watches what it would take up if it appeared: optional imports, references that are not satisfied by just one
 *     service, and its own fragments
 * @param hasActivator whether it may offer services that it does not declare
 */
public record Links(Map<Link, String> offers, Set<Link> needs, Set<Link> watches, boolean hasActivator) {
    static final Links NONE = new Links(Map.of(), Set.of(), Set.of(), false);

    /** Whether this mod might give the other something that it needs. */
    public boolean mayServe(Links other) {
        return other.needs.stream()
                .anyMatch(need -> offers.containsKey(need) || (hasActivator && need.type() == Link.Type.SERVICE));
    }
}
