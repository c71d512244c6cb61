package dev.underway.net.session;

import dev.underway.api.Mod;
import dev.underway.api.command.Console;
import dev.underway.api.content.ExtensionPoint;
import dev.underway.api.host.Platform;
import dev.underway.api.net.Handshake;
import dev.underway.internal.SharedOptions;
import dev.underway.kernel.spi.Swaps;
import dev.underway.kit.level.LevelMutators;
import dev.underway.kit.modifier.Modifiers;
import dev.underway.net.mods.Calls;
import dev.underway.net.mods.Offer;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The parts of the platform that a session works with. Those of the kit are there only if the game uses them. */
public record Services(
        Platform platform,
        Mod mod,
        Console console,
        SharedOptions options,
        Swaps swaps,
        Calls calls,
        ExtensionPoint<Handshake> handshakes,
        Supplier<Optional<LevelMutators>> levels,
        Supplier<Optional<Modifiers>> modifiers,
        Ticker ticker) {
    public List<Offer> offers() {
        return Offer.of(swaps.running(), handshakes);
    }

    /** The name of the active level mutator, or empty text. */
    public String level() {
        return levels.get()
                .flatMap(LevelMutators::active)
                .map(active -> active.id().toString())
                .orElse("");
    }
}
