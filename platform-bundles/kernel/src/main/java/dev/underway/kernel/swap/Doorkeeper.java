package dev.underway.kernel.swap;

import dev.underway.internal.Signatures;
import dev.underway.internal.Signer;
import dev.underway.kernel.felix.BundleBytes;
import dev.underway.kernel.felix.PlatformServices;
import dev.underway.kernel.log.Faults;
import dev.underway.kernel.problem.Problem;
import dev.underway.kernel.problem.Refusal;
import dev.underway.kernel.store.Artifact;
import dev.underway.kernel.store.Installed;
import dev.underway.kernel.store.JarStore;
import dev.underway.kernel.store.Release;
import dev.underway.shared.file.AtomicFiles;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.osgi.framework.Bundle;

/** Applies the rules on signatures. The mods that come with the game are as trusted as the game. */
public final class Doorkeeper {
    private static final String ASK = "Download it again, or ask its author for a jar from underway pack --sign.";

    private final PlatformServices services;
    private final JarStore store;
    private final Path trusted;

    public Doorkeeper(PlatformServices services, JarStore store, Path home) {
        this.services = services;
        this.store = store;
        this.trusted = home.resolve("config").resolve("trusted-signers");
    }

    /**
     * Throws {@link Refusal} for a release that may not be installed. Disabled ones are examined too, so that whatever is
     * installed, or kept for a rollback, has had the consent that it needs.
     */
    void admit(Installed before, Installed wanted, boolean consent) {
        wanted.changedSince(before).forEach((mod, entry) -> {
            Installed.Entry old = before.mods().get(mod);
            Release release = entry.current();
            if (!isShipped(wanted, release)
                    && (old == null
                            || !(old.current().equals(release) || old.earlier().contains(release)))) {
                objection(store.path(release.hash()), consent ? Optional.empty() : before.current(mod))
                        .ifPresent(problem -> {
                            throw new Refusal(mod, problem);
                        });
            }
        });
    }

    /** Keeps from starting what was installed before its signer had to be trusted, or while it still was. */
    Function<Release, Artifact> screening(Installed wanted, Function<Release, Artifact> bundles) {
        if (!requiresTrust()) {
            return bundles;
        }
        Map<Release, Optional<Problem>> seen = new HashMap<>();
        return release -> isShipped(wanted, release) || store.get(release).damage() != null
                ? bundles.apply(release)
                : seen.computeIfAbsent(release, unused -> objection(store.path(release.hash()), Optional.empty()))
                        .map(store.get(release)::damaged)
                        .orElseGet(() -> bundles.apply(release));
    }

    /** For a bundle that Felix was given directly, before any of it can run. Any thread. */
    public Optional<Problem> objection(Bundle bundle, Installed installed) {
        if (!requiresTrust() && services.find(Signatures.class).isEmpty()) {
            return Optional.empty();
        } else if (requiresTrust() && bundle.getLocation().startsWith("reference:")) {
            return Optional.of(Problem.failed(
                    "Felix would read it in place, where it could change after its signature was checked.",
                    "Install it without reference: before its address."));
        }
        Path copy = store.path("").resolveSibling(UUID.randomUUID() + ".tmp");
        try {
            try (OutputStream out = Files.newOutputStream(copy)) {
                new BundleBytes(bundle).writeTo(out);
            }
            return objection(copy, installed.current(String.valueOf(bundle.getSymbolicName())));
        } catch (IOException failure) {
            return Optional.of(Problem.failed(
                    "Its signature could not be checked (" + failure + ").", "Check that the disk has room."));
        } finally {
            AtomicFiles.discard(copy);
        }
    }

    private Optional<Problem> objection(Path jar, Optional<Release> replaced) {
        Signatures signatures = services.find(Signatures.class).orElse(null);
        if (signatures == null) {
            return Optional.of(Problem.failed(
                            trusted + " asks for trusted signers, and this game does not check signatures.",
                            "Remove that folder, or ask the game's developer to add Feature.SIGNING."))
                    .filter(problem -> requiresTrust());
        }
        List<Signer> signers;
        try {
            signers = signatures.of(jar);
        } catch (IllegalArgumentException broken) {
            return Optional.of(Problem.failed(Faults.printable(String.valueOf(broken.getMessage())), ASK));
        }
        if (requiresTrust() && !overlap(signers, signatures.listedIn(trusted))) {
            return Optional.of(Problem.failed(
                    "It is " + signedBy(signers) + ", and this game runs only mods from trusted signers.",
                    signers.isEmpty()
                            ? "Ask its author for a jar from underway pack --sign."
                            : "If you trust that signer, put their certificate in " + trusted));
        }
        return replaced.flatMap(old -> {
            List<Signer> former = formerSigners(signatures, old);
            // Anyone can add a signature to another's jar, so one signer in common is not enough.
            boolean same = !signers.isEmpty() && signers.stream().allMatch(signer -> signer.isAmong(former));
            return former.isEmpty() || same
                    ? Optional.empty()
                    : Optional.of(Problem.failed(
                            "It is " + signedBy(signers) + ", and the installed " + old + " is " + signedBy(former)
                                    + ".",
                            "If you expect that, agree to it with --new-signer after the command in the shell."));
        });
    }

    /** A stored copy that is lost or damaged vouches for nobody, and must not keep its own repair out. */
    private List<Signer> formerSigners(Signatures signatures, Release old) {
        try {
            return signatures.of(store.path(old.hash()));
        } catch (IllegalArgumentException lost) {
            return List.of();
        }
    }

    private boolean requiresTrust() {
        return Files.exists(trusted, LinkOption.NOFOLLOW_LINKS);
    }

    private static boolean isShipped(Installed set, Release release) {
        return release.hash().equals(set.shipped().get(release.id()));
    }

    private static boolean overlap(List<Signer> some, List<Signer> others) {
        return some.stream().anyMatch(signer -> signer.isAmong(others));
    }

    private static String signedBy(List<Signer> signers) {
        return signers.isEmpty()
                ? "not signed"
                : Faults.printable(
                        signers.stream().map(Signer::toString).collect(Collectors.joining(" and ", "signed by ", "")));
    }
}
