package dev.underway.net.peer;

import dev.underway.api.content.Refused;
import dev.underway.api.net.Difference;
import dev.underway.kernel.spi.Swaps;
import dev.underway.net.wire.Message;
import dev.underway.net.wire.ModFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** One attempt to run exactly a server's set of mods: ask, fetch, stage, commit. */
final class Pursuit implements Swaps.Turn {
    private static final long MOST_BYTES = 1L << 30;

    private enum Step {
        PREPARING,
        SAME_ALREADY,
        STAGED,
        DUE,
        OVER
    }

    final long serial;
    private final Guest guest;
    private final Follower follower;
    private final List<ModFile> mods;
    private Step step = Step.PREPARING;

    /** Whether it waits for the server's word to commit. */
    private boolean agreed;

    private long tick;

    Pursuit(Guest guest, Follower follower, long serial, List<ModFile> mods, boolean agreed) {
        this.guest = guest;
        this.follower = follower;
        this.serial = serial;
        this.mods = mods;
        this.agreed = agreed;
    }

    void begin(Leave leave, Downloads downloads) {
        Difference difference = difference(downloads);
        if (difference.items().isEmpty()) {
            if (agreed) {
                step = Step.SAME_ALREADY;
                guest.send(new Message.Staged(serial));
            } else {
                end("");
            }
        } else if (difference.items().stream()
                        .mapToDouble(Difference.Item::bytes)
                        .sum()
                > MOST_BYTES) {
            end("The server's mods take more than 1 GiB. Install them yourself.");
        } else {
            leave.seek(difference, () -> step != Step.OVER, given -> {
                if (given) {
                    downloads.fetch(mods, failure -> {
                        if (failure.isEmpty()) {
                            stage(downloads);
                        } else {
                            fail(failure);
                        }
                    });
                } else {
                    end("The player did not accept the server's mods.");
                }
            });
        }
    }

    boolean isDue() {
        return step == Step.DUE;
    }

    /** Says whether it is ready to. If it is not, it commits late, as soon as it can. */
    boolean commitAt(long when) {
        if (step == Step.SAME_ALREADY) {
            end("");
        } else if (step == Step.STAGED) {
            step = Step.DUE;
            tick = when;
        } else {
            agreed = false;
        }
        return agreed;
    }

    void cancel() {
        step = Step.OVER;
    }

    @Override
    public boolean ready(List<Swaps.Build> next) {
        if (step == Step.OVER) {
            throw new Refused(
                    "The server did not go through with its change, or the connection has ended.",
                    "There is nothing to do.");
        } else if (step == Step.PREPARING && agreed) {
            step = Step.STAGED;
            guest.send(new Message.Staged(serial));
            guest.flush();
        }
        boolean now = !agreed || (step == Step.DUE && guest.services.ticker().now() >= tick);
        if (now) {
            guest.holdback.hold();
        }
        return now;
    }

    @Override
    public void committed() {
        end("");
    }

    @Override
    public void abandoned(String message) {
        end(message);
    }

    private Difference difference(Downloads downloads) {
        Map<String, Swaps.Build> running = new TreeMap<>();
        guest.services.swaps().running().forEach(own -> running.put(own.id(), own));
        List<Difference.Item> items = new ArrayList<>();
        for (ModFile mod : mods) {
            Swaps.Build own = running.remove(mod.id());
            if (own == null || !own.hash().equals(mod.hash())) {
                items.add(new Difference.Item(
                        mod.id(),
                        own == null ? "" : own.version(),
                        mod.version(),
                        mod.hash(),
                        downloads.find(mod).isPresent() ? 0 : mod.bytes(),
                        mod.required()));
            }
        }
        running.values().stream()
                .filter(own -> !own.local())
                .forEach(own -> items.add(new Difference.Item(own.id(), own.version(), "", "", 0, false)));
        return new Difference(items);
    }

    private void stage(Downloads downloads) {
        Swaps swaps = guest.services.swaps();
        Map<String, Swaps.Build> wanted = new TreeMap<>();
        swaps.running().stream().filter(Swaps.Build::local).forEach(own -> wanted.put(own.id(), own));
        mods.forEach(mod -> wanted.put(
                mod.id(),
                new Swaps.Build(
                        mod.id(),
                        mod.version(),
                        mod.hash(),
                        mod.required() ? "required" : "optional",
                        downloads.find(mod).orElse(swaps.stored(mod.hash())))));
        var unused = swaps.borrow(List.copyOf(wanted.values()), this);
    }

    private void fail(String why) {
        guest.note(why);
        end(why);
    }

    private void end(String failure) {
        if (step == Step.OVER) {
            guest.holdback.release();
        } else {
            step = Step.OVER;
            follower.ended(this, failure);
        }
    }
}
