package dev.underway.fleet;

import dev.underway.api.host.Platform;
import dev.underway.api.mods.Change;
import dev.underway.api.mods.ModState;
import dev.underway.api.mods.Mods;
import dev.underway.api.mods.Outcome;
import dev.underway.api.mods.Pin;
import dev.underway.internal.Signatures;
import dev.underway.internal.Signer;
import dev.underway.kernel.spi.Vitals;
import dev.underway.shared.file.AtomicFiles;
import dev.underway.shared.hash.Sha256;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** The platform as a {@link Host}. Only a profile's list is signed and sent: its hashes vouch for the jars. */
final class PlatformHost implements Host {
    private static final String LIST = "profile.json";
    private static final String OWN_PROFILE = "fleet-before";
    private static final long MAX_JAR_BYTES = 1L << 30;

    private final Mods mods;
    private final Vitals vitals;
    private final Signatures signatures;
    private final Setup setup;
    private final Path folder;
    private volatile String lastSealed = "";

    PlatformHost(Platform platform, Vitals vitals, Signatures signatures, Setup setup) throws IOException {
        this.mods = platform.mods();
        this.vitals = vitals;
        this.signatures = signatures;
        this.setup = setup;
        this.folder = Files.createDirectories(platform.home().resolve("store/fleet"));
        try (Stream<Path> files = Files.list(folder)) {
            files.filter(file -> String.valueOf(file.getFileName()).startsWith("draft"))
                    .forEach(AtomicFiles::discard);
        }
    }

    Path folder() {
        return folder;
    }

    /** Signs a saved profile with this server's key. */
    Edition seal(String profile) throws IOException {
        Path key = setup.folder().resolve("signer.p12");
        List<Pin> pins = mods.profiles().pins(profile);
        if (!Files.exists(key)) {
            throw new IllegalArgumentException("This server has no key to sign " + profile + " with.\n  Put one in "
                    + key + ", or export the profile, sign the zip with jarsigner, and name that file.");
        }
        try (Draft list = draft(".json");
                Draft zip = draft(".zip")) {
            if (pins.stream().anyMatch(pin -> mods.profiles().jar(pin.sha256()).isEmpty())) {
                // That fetches what has a source, and says what is missing otherwise.
                mods.profiles().export(profile, zip.file());
            }
            mods.profiles().export(profile, list.file());
            try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip.file()))) {
                out.putNextEntry(new ZipEntry(LIST));
                Files.copy(list.file(), out);
            }
            signatures.sign(zip.file(), key, "", setup.password().toCharArray());
            return adopt(zip.file(), profile);
        }
    }

    /** Takes in a profile that has been signed already. */
    Edition adopt(Path signed, String name) throws IOException {
        verify(signed, name);
        Edition edition = new Edition(name, Sha256.hex(signed));
        lastSealed = edition.hash();
        AtomicFiles.write(fileOf(edition.hash()), out -> Files.copy(signed, out));
        return edition;
    }

    @Override
    public List<Pin> running() {
        return mods.list().stream()
                .filter(mod -> mod.state() == ModState.ACTIVE)
                .map(mod -> new Pin(mod.id(), mod.version(), mod.hash(), ""))
                .toList();
    }

    @Override
    public Vitals.Reading read() {
        return vitals.read();
    }

    @Override
    public Optional<Path> file(String hash) {
        return Optional.of(fileOf(hash))
                .filter(Files::isRegularFile)
                .or(() -> mods.profiles().jar(hash));
    }

    @Override
    public void keepOwn() {
        mods.profiles().save(OWN_PROFILE);
    }

    @Override
    public List<Pin> prepare(Edition edition, Peers peers) throws IOException {
        if (edition.equals(Edition.OWN)) {
            return mods.profiles().pins(OWN_PROFILE);
        }
        Path signed = fileOf(edition.hash());
        if (!Files.exists(signed) || !Sha256.hex(signed).equals(edition.hash())) {
            try (Draft copy = draft(".zip")) {
                peers.download(edition.hash(), copy.file());
                AtomicFiles.replace(copy.file(), signed);
            }
        }
        verify(signed, edition.name());
        try (ZipFile zip = new ZipFile(signed.toFile());
                Draft list = draft(".json")) {
            if (!extract(zip, LIST, list.file())) {
                throw new IllegalArgumentException(
                        edition + " is not an exported profile.\n  Make one: profile:export NAME FILE");
            }
            mods.profiles().importFrom(list.file(), profileOf(edition));
            List<Pin> pins = mods.profiles().pins(profileOf(edition));
            for (Pin pin : pins) {
                if (mods.profiles().jar(pin.sha256()).isEmpty()) {
                    supply(pin, zip, peers);
                }
            }
            return pins;
        }
    }

    @Override
    public void run(Edition edition, Order order) {
        Outcome outcome = mods.apply(Change.useProfile(profileOf(edition))
                .by("the fleet, in the roll-out of " + order.plan().target() + " by "
                        + order.plan().by())
                .acceptingNewSigners(order.plan().newSigners()));
        if (!outcome.done()) {
            throw new IllegalArgumentException(outcome.message());
        }
        forgetAllBut(List.of(order.plan().target(), order.plan().base(), new Edition("", lastSealed)));
    }

    private void supply(Pin pin, ZipFile zip, Peers peers) throws IOException {
        try (Draft jar = draft(".jar")) {
            if (!extract(zip, pin.id() + "-" + pin.version() + ".jar", jar.file())) {
                peers.download(pin.sha256(), jar.file());
            }
            mods.profiles().supply(pin, jar.file());
        }
    }

    private void verify(Path signed, String name) {
        Path trusted = setup.folder().resolve("signers");
        List<Signer> signers;
        try {
            signers = signatures.of(signed);
        } catch (IllegalArgumentException broken) {
            throw new IllegalArgumentException("The profile " + name + " was refused. " + broken.getMessage(), broken);
        }
        List<Signer> listed = signatures.listedIn(trusted);
        if (signers.isEmpty()) {
            throw new IllegalArgumentException(
                    "The profile " + name + " is not signed.\n  Sign it: jarsigner -keystore KEYSTORE FILE ALIAS");
        } else if (signers.stream().noneMatch(signer -> signer.isAmong(listed))) {
            throw new IllegalArgumentException("The profile " + name + " is signed by " + signers.get(0)
                    + ", who may not roll out here.\n  If they should, put their certificate in " + trusted);
        }
    }

    private void forgetAllBut(List<Edition> kept) {
        for (File file : Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
            Edition edition = new Edition("", file.getName().replace(".zip", ""));
            if (edition.hash().matches("[0-9a-f]{64}")
                    && kept.stream().noneMatch(other -> other.hash().equals(edition.hash()))) {
                if (mods.profiles().names().contains(profileOf(edition))) {
                    mods.profiles().delete(profileOf(edition));
                }
                AtomicFiles.discard(file.toPath());
            }
        }
    }

    private static boolean extract(ZipFile zip, String name, Path target) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null || entry.getSize() > MAX_JAR_BYTES) {
            return false;
        }
        try (InputStream in = zip.getInputStream(entry)) {
            Files.copy(in, target, StandardCopyOption.REPLACE_EXISTING);
        }
        return true;
    }

    private static String profileOf(Edition edition) {
        return edition.equals(Edition.OWN)
                ? OWN_PROFILE
                : "fleet-" + edition.hash().substring(0, 12);
    }

    private Path fileOf(String hash) {
        return folder.resolve(hash + ".zip");
    }

    private Draft draft(String ending) throws IOException {
        return new Draft(Files.createTempFile(folder, "draft", ending));
    }

    private record Draft(Path file) implements AutoCloseable {
        @Override
        public void close() {
            AtomicFiles.discard(file);
        }
    }
}
