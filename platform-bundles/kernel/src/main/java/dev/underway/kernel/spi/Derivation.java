package dev.underway.kernel.spi;

import dev.underway.api.Mod;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Something that is worked out from the files of all mods together, and changes with their transactions. */
public interface Derivation {
    /**
     * Works out what follows from a change, and changes nothing. Usually called off the game thread.
     *
     * @param inOrder puts mods in the common order, each after those that it uses
     * @return nothing if the change does not concern it
     * @throws Unfit for an arriving mod alone
     */
    Optional<Step> prepare(List<Member> leaving, List<Member> arriving, UnaryOperator<List<Member>> inOrder);

    /** One version of a mod. */
    interface Member {
        Mod mod();

        String hash();

        /** The paths of all its files below a folder, in a fixed order. */
        List<String> files(String folder);

        InputStream open(String path) throws IOException;
    }

    /** A change that is ready. Game thread, but for {@link #contents} and {@link #warnings}. */
    interface Step {
        /** Whether what it was worked out from still holds. */
        boolean current();

        /** For each mod whose derived content changes, all of it. The kernel takes these objects for its services. */
        Map<Member, List<Object>> contents();

        /** By mod. */
        List<Map.Entry<String, String>> warnings();

        void show();

        void undo();

        void committed();
    }

    /** Refuses one mod. */
    final class Unfit extends RuntimeException {
        private static final long serialVersionUID = 1L;
        public final String mod;
        public final String fix;

        public Unfit(String mod, String cause, String fix) {
            super(cause, null, false, false);
            this.mod = mod;
            this.fix = fix;
        }
    }
}
