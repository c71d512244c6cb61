package dev.underway.net.mods;

import dev.underway.api.content.Extension;
import dev.underway.api.content.ExtensionPoint;
import dev.underway.api.net.Handshake;
import dev.underway.kernel.spi.Swaps;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A running mod, as it meets another game.
 *
 * @param version what its handshake gives
 */
public record Offer(Swaps.Build build, String version, Optional<Extension<Handshake>> handshake) {
    /** Those that other games are told of. */
    public static List<Offer> of(List<Swaps.Build> running, ExtensionPoint<Handshake> handshakes) {
        Map<String, Extension<Handshake>> byMod = new HashMap<>();
        handshakes.all().forEach(handshake -> byMod.put(handshake.mod(), handshake));
        return running.stream()
                .filter(build -> !build.local())
                .map(build -> {
                    Optional<Extension<Handshake>> handshake = Optional.ofNullable(byMod.get(build.id()));
                    return new Offer(
                            build,
                            handshake.map(own -> own.prepared(String.class)).orElse(build.version()),
                            handshake);
                })
                .toList();
    }

    public static Map<String, String> versions(List<Offer> offers) {
        return offers.stream().collect(Collectors.toMap(offer -> offer.build().id(), Offer::version));
    }

    Handshake.Verdict judge(Optional<String> theirs) {
        Handshake.Verdict failed = build.required() ? Handshake.Verdict.KICK : Handshake.Verdict.NO_CALLS;
        Handshake.Verdict verdict = handshake
                .flatMap(own -> own.call(rule -> rule.filter(version, theirs), Optional.<Handshake.Verdict>empty()))
                .orElse(theirs.equals(Optional.of(version)) ? Handshake.Verdict.PASS : failed);
        return theirs.isEmpty() && verdict != Handshake.Verdict.KICK ? failed : verdict;
    }
}
