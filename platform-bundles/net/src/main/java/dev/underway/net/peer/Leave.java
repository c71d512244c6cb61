package dev.underway.net.peer;

import dev.underway.api.net.Consent;
import dev.underway.api.net.Difference;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The player's leave to run a server's mods, for one connection. Nothing is fetched or run without it. */
final class Leave {
    private final Guest guest;
    private final Set<String> files = new HashSet<>();
    private Consent.@Nullable Answer last;

    Leave(Guest guest) {
        this.guest = guest;
        guest.services.swaps().running().forEach(own -> files.add(own.hash()));
    }

    /** Asks, unless an earlier answer covers it. An answer to a question that is no longer wanted counts for nothing. */
    void seek(Difference difference, BooleanSupplier wanted, Consumer<Boolean> then) {
        List<String> hashes = difference.items().stream()
                .map(Difference.Item::hash)
                .filter(hash -> !hash.isEmpty())
                .toList();
        if (last == Consent.Answer.NO) {
            then.accept(false);
        } else if (last == Consent.Answer.THESE_AND_UPDATES
                || (last == Consent.Answer.THESE && files.containsAll(hashes))) {
            then.accept(true);
        } else {
            var unused = guest.settings
                    .consent()
                    .ask(difference)
                    .whenComplete((answer, failure) -> guest.errands.post(() -> {
                        if (wanted.getAsBoolean()) {
                            last = answer == null ? Consent.Answer.NO : answer;
                            files.addAll(hashes);
                            then.accept(last != Consent.Answer.NO);
                        }
                    }));
        }
    }
}
