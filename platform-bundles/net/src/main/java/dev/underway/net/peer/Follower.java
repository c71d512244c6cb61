package dev.underway.net.peer;

import dev.underway.api.net.Ending;
import dev.underway.kernel.spi.Swaps;
import dev.underway.net.mods.Offer;
import dev.underway.net.mods.Terms;
import dev.underway.net.wire.Message;
import dev.underway.net.wire.ModFile;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The peer's half of a change of mods: it pursues the server's set, and answers each with a handshake. */
final class Follower {
    private final Guest guest;
    private final Leave leave;
    private final Downloads downloads;
    private @Nullable Pursuit pursuit;
    private List<ModFile> theirs = List.of();
    private long serial = -1;

    /** Whether the server's current set has yet to be matched, or given up on. */
    private boolean behind;

    private String excuse = "";

    Follower(Guest guest) {
        this.guest = guest;
        leave = new Leave(guest);
        downloads = new Downloads(guest);
    }

    /** Whether later messages must wait, because they come from after a commit that is yet to happen here. */
    boolean awaitsCommit() {
        return pursuit != null && pursuit.isDue();
    }

    /** Says whether it is a message of this kind, and may come now. */
    boolean handle(Message message) {
        if (message instanceof Message.Admitted admitted) {
            match(admitted.serial(), admitted.mods());
        } else if (serial < 0) {
            return false;
        } else if (message instanceof Message.Chunk chunk) {
            downloads.take(chunk);
        } else if (message instanceof Message.Propose proposal) {
            pursue(proposal.serial(), proposal.mods(), true);
        } else if (message instanceof Message.Commit commit) {
            commit(commit);
        } else if (message instanceof Message.Abort) {
            cancel();
            if (behind) {
                pursue(serial, theirs, false);
            }
        } else {
            return false;
        }
        return true;
    }

    /** The mods meet the server's once the peer plays, so that their hooks can make calls. */
    void playing() {
        judge();
    }

    /** For a change that the player or a fault makes here. Worker thread. */
    Swaps.Turn ownTurn() {
        return new Swaps.Turn() {
            @Override
            public boolean ready(List<Swaps.Build> next) {
                guest.holdback.hold();
                return true;
            }

            @Override
            public void committed() {
                if (guest.self().isPresent() && !awaitsCommit()) {
                    shakeHands();
                }
                guest.holdback.release();
            }

            @Override
            public void abandoned(String message) {
                guest.holdback.release();
            }
        };
    }

    void stop() {
        cancel();
        downloads.keepOnly(theirs);
    }

    /** The pursuit has ended, with the mods running or with the reason why they do not. */
    void ended(Pursuit done, String failure) {
        pursuit = null;
        excuse = failure;
        if (!failure.isEmpty()) {
            guest.send(new Message.Unable(done.serial, failure));
        }
        if (done.serial == serial) {
            behind = false;
            shakeHands();
            downloads.keepOnly(theirs);
        }
        guest.holdback.release();
        guest.flush();
    }

    private void match(long number, List<ModFile> mods) {
        serial = number;
        theirs = mods;
        behind = true;
        pursue(number, mods, false);
    }

    private void commit(Message.Commit commit) {
        Pursuit now = pursuit;
        if (guest.self().isEmpty()) {
            match(commit.serial(), commit.mods());
            return;
        }
        serial = commit.serial();
        theirs = commit.mods();
        guest.reach(commit.tick());
        if (now == null || now.serial != serial) {
            cancel();
            behind = false;
            shakeHands();
        } else if (!now.commitAt(commit.tick())) {
            behind = true;
            shakeHands();
        }
    }

    private void pursue(long number, List<ModFile> mods, boolean agreed) {
        cancel();
        Pursuit next = new Pursuit(guest, this, number, mods, agreed);
        pursuit = next;
        next.begin(leave, downloads);
    }

    private void cancel() {
        if (pursuit != null) {
            pursuit.cancel();
        }
        pursuit = null;
        downloads.cancel();
    }

    private void shakeHands() {
        guest.send(new Message.Versions(serial, Offer.versions(guest.services.offers())));
        if (guest.self().isPresent()) {
            judge();
        }
    }

    private void judge() {
        Map<String, String> versions =
                theirs.stream().collect(Collectors.toMap(ModFile::id, ModFile::handshake, (one, other) -> one));
        Terms.Findings findings = guest.terms.review(guest.services.offers(), versions, Optional.empty());
        findings.notes().forEach(guest.services.mod().log()::info);
        if (!findings.fatal().isEmpty()) {
            guest.end(
                    Ending.Cause.MODS,
                    String.join("\n  ", findings.fatal()) + (excuse.isEmpty() ? "" : "\n  " + excuse)
                            + "\n  Join again and accept the server's mods, or change your own.");
        }
    }
}
