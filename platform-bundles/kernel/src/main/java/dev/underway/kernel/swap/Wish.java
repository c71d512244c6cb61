package dev.underway.kernel.swap;

import dev.underway.kernel.plan.Standing;
import dev.underway.kernel.state.Memory;
import dev.underway.kernel.version.ModVersion;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A wanted set of mods, from whichever source.
 *
 * @param subjects the mods that were named
 * @param start those of them that must start, or start again
 * @param reason why the platform itself asks for this; empty when a user does
 * @param states state to start from in place of the current one
 * @param adopted a version that Felix's own commands have started already
 */
public record Wish(
        Action action,
        Standing wanted,
        List<String> subjects,
        Set<String> start,
        String reason,
        Map<String, Memory> states,
        @Nullable ModVersion adopted) {

    /** Those of the mods that are enabled must start. */
    public static Wish toStart(Action action, Standing wanted, List<String> mods) {
        Set<String> start = mods.stream().filter(wanted.installed()::enabled).collect(Collectors.toSet());
        return new Wish(action, wanted.cleared(mods), mods, start, "", Map.of(), null);
    }

    public static Wish toHave(Action action, Standing wanted, List<String> subjects) {
        return new Wish(action, wanted, subjects, Set.of(), "", Map.of(), null);
    }

    public Wish because(String why) {
        return new Wish(action, wanted, subjects, start, why, states, adopted);
    }

    Wish from(Map<String, Memory> taken) {
        return new Wish(action, wanted, subjects, start, reason, taken, adopted);
    }

    public Wish adopting(ModVersion version) {
        return new Wish(action, wanted, subjects, start, reason, states, version);
    }

    /** A user's change must keep dependents running and goes on probation. The platform's own must just get through. */
    boolean strict() {
        return !start.isEmpty() && reason.isEmpty();
    }
}
