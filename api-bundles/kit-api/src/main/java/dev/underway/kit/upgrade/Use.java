package dev.underway.kit.upgrade;

import dev.underway.api.Ticks;
import dev.underway.kit.Result;
import java.util.Optional;

/** What an upgrade or an arm answers when it is used. Immutable. */
public final class Use {
    /** It acted: the energy is spent, and the cooldown of its spec starts. */
    public static final Use DONE = new Use(Result.DONE, Optional.empty());

    /** It did not act, so it costs nothing and starts no cooldown. */
    public static final Use REFUSED = refused("It has nothing to do.");

    private final Result result;
    private final Optional<Ticks> cooldown;

    private Use(Result result, Optional<Ticks> cooldown) {
        this.result = result;
        this.cooldown = cooldown;
    }

    /** Like {@link #REFUSED}, with a reason for the player. */
    public static Use refused(String why) {
        return new Use(Result.refused(why), Optional.empty());
    }

    /** Like {@link #DONE}, with this cooldown in place of the spec's. */
    public static Use cooldown(Ticks cooldown) {
        return new Use(Result.DONE, Optional.of(cooldown));
    }

    public Optional<Ticks> cooldown() {
        return cooldown;
    }

    public Result result() {
        return result;
    }
}
