package dev.underway.kernel.spi;

import dev.underway.api.Registration;
import dev.underway.api.mods.Outcome;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** Lets another bundle choose when a staged change commits, and run a set of mods for a while. A service; any thread. */
public interface Swaps {
    /**
     * One exact jar of a mod.
     *
     * @param network as its {@code mod.json} says: required, optional or local
     */
    record Build(String id, String version, String hash, String network, Path file) {
        public boolean required() {
            return network.equals("required");
        }

        public boolean local() {
            return network.equals("local");
        }
    }

    /** Has a say in one staged change. Game thread, between ticks. */
    interface Turn {
        /**
         * Asked in each gap until it says yes, and the commit follows at once.
         *
         * @param next the mods that will run, by id
         * @throws Refused to have the change discarded
         */
        boolean ready(List<Build> next);

        /** In the same gap as the commit. */
        void committed();

        /** The change was refused, at whichever step. The message is for a player. */
        void abandoned(String message);
    }

    /** The mods that run, by id. Game thread. */
    List<Build> running();

    /** Where the store has a jar, or would have it. */
    Path stored(String hash);

    /** Gives each later change a turn from this source, until the result is cancelled. */
    Registration arbitrate(Supplier<Turn> turns);

    /**
     * Runs exactly these mods. That is not recorded, so a restart runs the user's own, and those cannot be changed until
     * {@link #giveBack}. A file that is not the jar which it is said to be refuses the change.
     */
    CompletableFuture<Outcome> borrow(List<Build> mods, Turn turn);

    /** Runs the user's own mods again. Gives nothing if they never stopped. */
    CompletableFuture<Optional<Outcome>> giveBack();
}
