package dev.underway.net.server;

import dev.underway.kernel.spi.Swaps;
import dev.underway.net.mods.Offer;
import dev.underway.net.wire.Message;
import dev.underway.net.wire.ModFile;
import dev.underway.net.wire.Wire;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The server's half of a change of mods: it proposes what it has staged, waits for the peers, and names the tick of the commit. */
final class Agreement {
    private final Host host;
    private @Nullable List<Offer> offers;
    private @Nullable Round round;
    private long serials;
    private long current;

    Agreement(Host host) {
        this.host = host;
    }

    /** Worker thread. */
    Swaps.Turn turn() {
        return new Round();
    }

    /** Worked out only when a peer is there, so that a game with none pays nothing for it. */
    List<Offer> offers() {
        if (offers == null) {
            offers = host.services.offers();
        }
        return offers;
    }

    boolean isCurrent(long serial) {
        return serial == current;
    }

    Message.Admitted admission() {
        return new Message.Admitted(current, running());
    }

    /** Brings a peer that begins to play into the change that is under way. */
    void include(PeerSeat peer) {
        if (round != null) {
            round.ask(peer, Wire.frames(round.proposal(), Wire.LONGEST_FROM_SERVER));
        }
    }

    void answered(PeerSeat peer, long serial, boolean staged) {
        if (round != null && round.serial == serial && round.waiting.remove(peer) && staged) {
            round.staged.add(peer);
        }
    }

    /** The file of a mod that runs or is proposed, unless it is local. */
    Optional<Path> file(String hash) {
        return Stream.concat(offers().stream().map(Offer::build), round == null ? Stream.empty() : round.mods.stream())
                .filter(build -> build.hash().equals(hash))
                .map(Swaps.Build::file)
                .findFirst();
    }

    private List<ModFile> running() {
        return offers().stream()
                .map(offer -> describe(offer.build(), offer.version()))
                .toList();
    }

    private static ModFile describe(Swaps.Build build, String handshake) {
        return new ModFile(
                build.id(), build.version(), build.hash(), build.file().toFile().length(), build.required(), handshake);
    }

    private static List<Swaps.Build> shared(List<Swaps.Build> mods) {
        return mods.stream().filter(build -> !build.local()).toList();
    }

    private List<PeerSeat> placed() {
        return host.seats().stream()
                .filter(seat -> seat instanceof PeerSeat && seat.hasPlace())
                .map(PeerSeat.class::cast)
                .toList();
    }

    /** One change. */
    private final class Round implements Swaps.Turn {
        private final Set<PeerSeat> waiting = new HashSet<>();
        private final Set<PeerSeat> staged = new HashSet<>();
        private List<Swaps.Build> asked = List.of();
        private List<Swaps.Build> mods = List.of();
        private long serial;
        private long since;
        private long seenRound;
        private boolean concernsPeers = true;

        @Override
        public boolean ready(List<Swaps.Build> next) {
            if (host.over()) {
                return true;
            }
            if (serial == 0) {
                concernsPeers = placed().isEmpty()
                        || !shared(next)
                                .equals(offers().stream().map(Offer::build).toList());
                if (!concernsPeers || host.peers().isEmpty()) {
                    return true;
                }
            }
            if (serial == 0 || !asked.equals(next)) {
                // A second set follows a commit that failed for a mod which can be left out.
                withdraw();
                propose(next);
            } else if (seenRound == host.rounds()) {
                // The game thread is waiting for this very change, so nobody else listens to the peers.
                host.exchange();
            }
            seenRound = host.rounds();
            waiting.removeIf(peer -> !peer.hasPlace());
            if (!waiting.isEmpty()
                    && host.now() - since < host.settings.swapTimeout().toNanos()) {
                return false;
            }
            waiting.forEach(peer -> peer.excuse("It was not ready for the server's change of mods within "
                    + host.settings.swapTimeout().toSeconds() + " s."));
            host.holdback.hold();
            return true;
        }

        @Override
        public void committed() {
            offers = null;
            if (!concernsPeers) {
                return;
            }
            round = null;
            host.uploads.forget();
            current = serial == 0 ? ++serials : serial;
            List<PeerSeat> placed = placed();
            if (!placed.isEmpty()) {
                Map<String, String> ours = Offer.versions(offers());
                host.peers().forEach(peer -> peer.judge(staged.contains(peer) ? ours : peer.terms.theirs()));
                List<byte[]> commit = Wire.frames(
                        new Message.Commit(current, host.services.ticker().now(), running()), Wire.LONGEST_FROM_SERVER);
                placed.forEach(peer -> peer.send(commit));
            }
            host.holdback.release();
        }

        @Override
        public void abandoned(String message) {
            withdraw();
        }

        private void propose(List<Swaps.Build> next) {
            asked = next;
            mods = shared(next);
            serial = ++serials;
            since = host.now();
            round = this;
            host.uploads.forget();
            List<byte[]> proposal = Wire.frames(proposal(), Wire.LONGEST_FROM_SERVER);
            host.peers().forEach(peer -> ask(peer, proposal));
        }

        private Message proposal() {
            return new Message.Propose(
                    serial, mods.stream().map(build -> describe(build, "")).toList());
        }

        private void ask(PeerSeat peer, List<byte[]> proposal) {
            peer.excuse("");
            waiting.add(peer);
            peer.send(proposal);
        }

        private void withdraw() {
            if (equals(round)) {
                round = null;
                waiting.clear();
                staged.clear();
                host.uploads.forget();
                host.peers().forEach(peer -> peer.send(new Message.Abort(serial)));
                host.holdback.release();
            }
        }
    }
}
