package dev.underway.net.mods;

import dev.underway.api.net.Handshake;
import dev.underway.api.net.Member;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What this game's mods make of one other game's. Game thread. */
public final class Terms {
    private final boolean server;
    private Map<String, Judged> byMod = Map.of();
    private Map<String, String> theirs = Map.of();

    private record Judged(String hash, Optional<String> theirs, Handshake.Verdict verdict) {}

    /** Sentences for the peer's player: of the mods that end the connection, and of the others that did not pass. */
    public record Findings(List<String> fatal, List<String> notes) {}

    /** @param server whether this game is the server */
    public Terms(boolean server) {
        this.server = server;
    }

    /** Judges the mods of which either side has a new version. */
    public Findings review(List<Offer> ours, Map<String, String> versions, Optional<Member> peer) {
        theirs = versions;
        Map<String, Judged> before = byMod;
        Findings findings = new Findings(new ArrayList<>(), new ArrayList<>());
        List<Runnable> hooks = new ArrayList<>();
        byMod = new HashMap<>();
        for (Offer offer : ours) {
            Optional<String> other = version(offer.build().id());
            Judged judged = before.get(offer.build().id());
            if (judged == null
                    || !judged.hash().equals(offer.build().hash())
                    || !judged.theirs().equals(other)) {
                Handshake.Verdict verdict = offer.judge(other);
                judged = new Judged(offer.build().hash(), other, verdict);
                switch (verdict) {
                    case KICK ->
                        findings.fatal().add(compare(offer, other) + ", and it allows no game with such a difference.");
                    case NO_CALLS ->
                        findings.notes()
                                .add(compare(offer, other) + ", so none of its remote calls pass between the two.");
                    case CARRY_ON ->
                        findings.notes().add(compare(offer, other) + ". Its handshake has failed, and play goes on.");
                    case PASS -> {}
                }
                offer.handshake().ifPresent(own -> hooks.add(() -> own.run(rule -> rule.met(peer, other, verdict))));
            }
            byMod.put(offer.build().id(), judged);
        }
        // Last, so that a hook can make calls already.
        hooks.forEach(Runnable::run);
        return findings;
    }

    public boolean allowsCalls(String mod) {
        Judged judged = byMod.get(mod);
        return judged != null
                && (judged.verdict() == Handshake.Verdict.PASS || judged.verdict() == Handshake.Verdict.CARRY_ON);
    }

    public Map<String, String> theirs() {
        return theirs;
    }

    public Optional<String> version(String mod) {
        return Optional.ofNullable(theirs.get(mod));
    }

    private String compare(Offer offer, Optional<String> other) {
        String absent = "missing";
        return offer.build().id() + " is " + (server ? offer.version() : other.orElse(absent)) + " on the server and "
                + (server ? other.orElse(absent) : offer.version()) + " on the peer";
    }
}
