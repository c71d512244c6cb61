package dev.underway.itests.fleet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.underway.api.mods.Change;
import dev.underway.api.mods.ModInfo;
import dev.underway.api.mods.ModState;
import dev.underway.embed.Feature;
import dev.underway.embed.Underway;
import dev.underway.fixtures.Key;
import dev.underway.fixtures.ModFolder;
import dev.underway.fixtures.ModJar;
import dev.underway.fixtures.Rig;
import dev.underway.internal.Signatures;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;

class SigningIT {
    private static final String RAN = "underway.test.ran";

    @TempDir
    static Path keys;

    private static Key author;
    private static Key stranger;

    @TempDir
    Path work;

    private Underway game;
    private Rig rig;

    @BeforeAll
    static void makeKeys() {
        author = Key.make(keys, "author");
        stranger = Key.make(keys, "stranger");
    }

    @BeforeEach
    void start() {
        start(List.of(), Feature.SIGNING);
    }

    @AfterEach
    void stop() {
        game.close();
        System.clearProperty(RAN);
    }

    @Test
    void aChangedAddedOrMissingEntryIsRefusedEvenWhereNoTrustIsRequired() throws Exception {
        Path signed = jar("1.0.0", author);
        Map<String, Consumer<Map<String, byte[]>>> changes = Map.of(
                "Its entry notes.txt was changed", files -> files.put("notes.txt", new byte[] {1}),
                "Its entry more.txt was added", files -> files.put("more.txt", new byte[] {1}),
                "Its entry META-INF/services/x.SF was added",
                        files -> files.put("META-INF/services/x.SF", new byte[] {1}),
                "Its entry notes.txt was taken out", files -> files.remove("notes.txt"),
                "Its manifest or its signature was changed",
                        files -> files.compute(
                                "META-INF/MANIFEST.MF",
                                (name, bytes) -> new String(bytes, UTF_8)
                                        .replace("Version: 1.0.0", "Version: 1.0.1")
                                        .getBytes(UTF_8)),
                "Its signature cannot be verified", files -> files.keySet().removeIf(name -> name.endsWith(".EC")));
        for (var change : changes.entrySet()) {
            assertThat(rig.refused(Change.install(altered(signed, change.getValue()))))
                    .contains("reef", change.getKey());
        }
        assertThat(rig.mods().list()).isEmpty();
        assertThat(System.getProperty(RAN)).isNull();
        rig.install(altered(signed, files -> {}));
        assertThat(System.getProperty(RAN)).isEqualTo("1.0.0");
    }

    @Test
    void anotherSignerNeedsConsentAndARollbackDoesNot() {
        rig.install(jar("0.9.0"));
        rig.install(jar("1.0.0", author));
        rig.install(jar("1.1.0", author));
        Path foreign = jar("2.0.0", stranger);
        assertThat(rig.refused(Change.install(foreign)))
                .contains("CN=stranger", "CN=author", "--new-signer", "still running");
        assertThat(rig.refused(Change.install(jar("2.0.0")))).contains("It is not signed", "--new-signer");
        assertThat(rig.refused(Change.install(jar("2.0.0", author, stranger)))).contains("CN=stranger", "--new-signer");
        rig.done(Change.disable("reef"));
        rig.refused(Change.install(foreign));
        assertThat(System.getProperty(RAN)).isEqualTo("1.1.0");

        rig.done(Change.install(foreign).acceptingNewSigners(true));
        rig.done(Change.rollback("reef"));
        assertThat(version()).isEqualTo("1.1.0");
    }

    @Test
    void requiredTrustHoldsForFilesFoldersAndProfiles() throws Exception {
        rig.install(jar("0.9.0"));
        rig.mods().profiles().save("old");
        rig.done(Change.remove("reef"));
        author.listIn(trusted());
        System.clearProperty(RAN);

        assertThat(rig.refused(Change.install(jar("1.0.0")))).contains("not signed", "only mods from trusted signers");
        assertThat(rig.refused(Change.install(jar("1.0.0", stranger)).acceptingNewSigners(true)))
                .contains("CN=stranger", trusted().toString());
        assertThat(rig.refused(Change.useProfile("old"))).contains("not signed");
        ModFolder.of("loose", "1.0.0").writeTo(work.resolve("home/mods/loose"));
        assertThat(rig.refused(Change.rescan())).contains("loose", "not signed");
        assertThat(System.getProperty(RAN)).isNull();

        Files.copy(jar("1.0.0", author), work.resolve("home/mods/reef.jar"));
        game.close();
        start();
        assertThat(rig.mods().list()).extracting(ModInfo::id).containsExactly("reef");
        assertThat(rig.stateOf("reef")).isEqualTo(ModState.ACTIVE);
    }

    @Test
    void aCertificateCountsHoweverItWasSaved() throws Exception {
        Path file = Files.createDirectories(trusted()).resolve("author.crt");
        Files.writeString(trusted().resolve("README.txt"), "Ask before adding one.");
        String pem = author.pem();
        for (byte[] saved : List.of(
                author.certificate(),
                ("\uFEFF" + pem).getBytes(UTF_8),
                ("\uFEFF" + pem).getBytes(StandardCharsets.UTF_16LE),
                ("From the author:\n" + pem.indent(4)).getBytes(UTF_8))) {
            Files.write(file, saved);
            assertThat(game.service(Signatures.class).listedIn(trusted()))
                    .extracting(signer -> signer.name())
                    .containsExactly("CN=author");
        }
    }

    @Test
    void whatWasInstalledEarlierStopsAtTheNextStartButTheGamesOwnModsRun() throws Exception {
        rig.install(jar("1.0.0", stranger));
        author.listIn(trusted());
        game.close();
        System.clearProperty(RAN);
        start(List.of(ModFolder.of("own", "1.0.0").writeTo(work.resolve("own"))), Feature.SIGNING);

        assertThat(rig.stateOf("own")).isEqualTo(ModState.ACTIVE);
        assertThat(rig.refused(Change.enable("reef"))).contains("CN=stranger");
        assertThat(System.getProperty(RAN)).isNull();
        stranger.listIn(trusted());
        rig.done(Change.enable("reef"));
    }

    @Test
    void aGameThatCannotCheckDoesNotIgnoreTheOperatorsWish() throws Exception {
        Path signed = jar("1.0.0", author);
        author.listIn(trusted());
        game.close();
        start(List.of());
        assertThat(rig.refused(Change.install(signed))).contains("does not check signatures");
    }

    @Test
    void felixRunsNothingOfABundleThatIsTurnedAway() throws Exception {
        author.listIn(trusted());
        BundleContext felix =
                FrameworkUtil.getBundle(game.platform().getClass()).getBundleContext();
        Bundle foreign = felix.installBundle(jar("1.0.0", stranger).toUri().toString());
        assertThatThrownBy(foreign::start).isInstanceOfAny(BundleException.class, IllegalStateException.class);
        rig.mods().settle();
        assertThat(foreign.getState()).isEqualTo(Bundle.UNINSTALLED);
        assertThat(rig.mods().list()).isEmpty();
        assertThat(System.getProperty(RAN)).isNull();

        Bundle trusted = felix.installBundle(jar("1.0.0", author).toUri().toString());
        trusted.start();
        rig.mods().settle();
        assertThat(rig.stateOf("reef")).isEqualTo(ModState.ACTIVE);

        Path unsigned = jar("2.0.0");
        assertThatThrownBy(() -> trusted.update(Files.newInputStream(unsigned))).isInstanceOf(BundleException.class);
        rig.mods().settle();
        assertThat(rig.stateOf("reef")).isEqualTo(ModState.ACTIVE);
        assertThat(System.getProperty(RAN)).isEqualTo("1.0.0");
        assertThat(rig.mods().history())
                .anyMatch(outcome -> outcome.message().contains("reef 2.0.0 was not installed"));
    }

    @Test
    void aKeystoreThatCannotBeUsedIsNamedAndTheJarIsLeft() throws Exception {
        Path jar = jar("1.0.0");
        byte[] before = Files.readAllBytes(jar);
        Signatures signatures = game.service(Signatures.class);
        char[] password = Key.PASSWORD.toCharArray();
        assertThatThrownBy(() -> signatures.sign(jar, author.keystore(), "", "wrong".toCharArray()))
                .hasMessageContaining("The password does not open");
        assertThatThrownBy(() -> signatures.sign(jar, author.keystore(), "other", password))
                .hasMessageContaining("one of these: mykey");
        assertThatThrownBy(() -> signatures.sign(jar, jar, "", password))
                .hasMessageContaining("cannot be read as a keystore");
        assertThat(jar).hasBinaryContent(before);
    }

    private void start(List<Path> shipped, Feature... features) {
        game = Underway.at(work.resolve("home"))
                .with(features)
                .settings(settings -> settings.watch(false).shippedMods(shipped))
                .start();
        rig = new Rig(game.platform(), work);
    }

    private Path trusted() {
        return work.resolve("home/config/trusted-signers");
    }

    private String version() {
        return rig.mods().find("reef").orElseThrow().version();
    }

    /** A mod that leaves its version in a system property as soon as any of it runs. */
    private Path jar(String version, Key... signers) {
        Path jar = rig.build(ModJar.of("reef", version)
                .header("-includeresource", "notes.txt;literal=hello")
                .source("@Component public class Reef { public Reef() { System.setProperty(\"%s\", \"%s\"); } }"
                        .formatted(RAN, version)));
        for (Key key : signers) {
            game.service(Signatures.class).sign(jar, key.keystore(), "", Key.PASSWORD.toCharArray());
        }
        return jar;
    }

    private Path altered(Path jar, Consumer<Map<String, byte[]>> change) throws IOException {
        Map<String, byte[]> files = new LinkedHashMap<>();
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                files.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
            }
        }
        change.accept(files);
        return Files.write(Files.createTempFile(work, "altered", ".jar"), ModFolder.zip(files, UTF_8));
    }
}
