package dev.underway.kernel.profile;

import dev.underway.kernel.archive.Intake;
import dev.underway.kernel.felix.PlatformServices;
import dev.underway.kernel.problem.Problem;
import dev.underway.kernel.problem.Refusal;
import dev.underway.kernel.spi.Fetcher;
import dev.underway.kernel.store.Artifact;
import dev.underway.kernel.store.JarStore;
import dev.underway.kernel.store.Release;
import dev.underway.kernel.store.Sources;

/** Gets the jars that a profile names into the store. Worker thread; throws {@link Refusal}. */
public record Supplies(JarStore store, Sources sources, PlatformServices services) {
    boolean has(Release mod) {
        Artifact stored = store.get(mod);
        return stored.damage() == null && stored.release().equals(mod);
    }

    /** Fetches what is missing and has a source. */
    void complete(String name, Profile profile) {
        for (Release mod : profile.mods()) {
            if (!has(mod)) {
                fetch(name, mod, profile.sourceOf(mod));
            }
        }
        sources.note(profile.sources());
    }

    private void fetch(String name, Release mod, String source) {
        String needs = "The profile " + name + " needs " + mod;
        Fetcher fetcher = source.isEmpty() ? null : services.find(Fetcher.class).orElse(null);
        if (fetcher == null) {
            throw refusal(
                    needs + ", and that exact version is not in this home folder.",
                    "Install that file of it once, or import the profile from a home that has it: profile:import FILE");
        }
        try {
            Intake.read(store, fetcher.fetch(source)).whole();
        } catch (IllegalArgumentException failure) {
            throw refusal(needs + ".", String.valueOf(failure.getMessage()).replace("\n  ", "\n"));
        }
        if (!has(mod)) {
            throw refusal(
                    needs + ", and " + source + " is not the build whose SHA-256 it lists.",
                    "It may have been published again. Import the profile with its mods: profile:import FILE");
        }
    }

    private static Refusal refusal(String cause, String fix) {
        return new Refusal("", Problem.failed(cause, fix));
    }
}
