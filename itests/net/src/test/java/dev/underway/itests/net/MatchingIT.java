package dev.underway.itests.net;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.api.mods.Change;
import dev.underway.api.net.Consent;
import dev.underway.api.net.Difference;
import dev.underway.api.net.JoinSettings;
import dev.underway.fixtures.Key;
import dev.underway.fixtures.ModFolder;
import dev.underway.internal.Signatures;
import dev.underway.net.wire.Message;
import dev.underway.net.wire.ModFile;
import dev.underway.net.wire.Wire;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A peer that runs the server's mods in place of its own. */
class MatchingIT extends Session {
    private static Path plain(String id, String network) {
        return TestMods.mod(id, "1.0.0", network, TestMods.main("", ""));
    }

    @Test
    void withConsentThePeerRunsTheServersModsAndGetsItsOwnBackWhenItLeaves() throws IOException {
        byte[] noise = new byte[700_000];
        new Random(1).nextBytes(noise);
        Path kelp = ModFolder.of("kelp", "1.0.0")
                .file("assets/noise.bin", noise)
                .source(
                        "@Component public class Kelp { @Activate public Kelp(@Reference Mod mod) { mod.onStart(() -> mod.publish(new Trace(\"kelp\"))); } }")
                .writeTo(folder.resolve("kelp"));
        host.rig.install(TestMods.horn("2.0.0", "required"), kelp, plain("backup", "local"));
        ann.rig.install(TestMods.horn("1.0.0", "optional"), plain("cheat", "optional"), plain("minimap", "local"));
        String recorded = Files.readString(ann.home.resolve("store/installed.txt"));
        serve();
        join(ann, answering("Ann", Consent.Answer.THESE));

        assertThat(asked)
                .singleElement()
                .extracting(Difference::text)
                .asString()
                .contains(
                        "run horn 2.0.0 in place of 1.0.0 (required, ",
                        "run kelp 1.0.0 (",
                        "KB to fetch, SHA-256 ",
                        "stop cheat 1.0.0")
                .doesNotContain("backup", "minimap");
        until(() -> ann.mods().equals(List.of("horn 2.0.0", "kelp 1.0.0", "minimap 1.0.0")));
        assertThat(ann.rig.traces()).contains("kelp");
        assertThat(change(ann, Change.enable("cheat")).message()).contains("Leave the server first");
        assertThat(ann.home.resolve("store/installed.txt")).hasContent(recorded);

        ann.client.close();
        ending(ann);
        assertThat(ann.mods()).containsExactly("cheat 1.0.0", "horn 1.0.0", "minimap 1.0.0");
        assertThat(ann.rig.mods().find("kelp")).isEmpty();

        join(ann, answering("Ann", Consent.Answer.THESE));
        assertThat(asked).hasSize(2);
        assertThat(ann.line.up.sent(Message.Fetch.class)).isEmpty();
    }

    @Test
    void withoutConsentNothingIsFetchedOrRunWhateverTheServerSends() {
        host.rig.install(TestMods.horn("1.0.0", "optional"));
        serve();
        join(ann, answering("Ann", Consent.Answer.NO));
        ModFile horn = ann.line.down.sent(Message.Admitted.class).get(0).mods().get(0);
        ann.line.down.send(Wire.encode(new Message.Chunk(horn.hash(), 0, new byte[100])));
        change(host, Change.install(TestMods.horn("2.0.0", "optional")));
        assertThat(asked).hasSize(1);
        assertThat(ann.line.up.sent(Message.Fetch.class)).isEmpty();
        assertThat(ann.rig.mods().list()).isEmpty();
        assertThat(ann.plays()).isTrue();
    }

    @Test
    void consentToTheseFilesIsNoConsentToTheNext() {
        host.rig.install(TestMods.horn("1.0.0", "optional"));
        serve();
        join(ann, JoinSettings.as("Ann").consent(difference -> {
            asked.add(difference);
            return CompletableFuture.completedFuture(asked.size() == 1 ? Consent.Answer.THESE : Consent.Answer.NO);
        }));
        join(
                bob,
                JoinSettings.as("Bob")
                        .consent(difference -> CompletableFuture.completedFuture(
                                bob.plays() ? Consent.Answer.NO : Consent.Answer.THESE_AND_UPDATES)));
        change(host, Change.install(TestMods.horn("2.0.0", "optional")));
        until(() -> bob.mods().equals(List.of("horn 2.0.0")));
        assertThat(asked).hasSize(2);
        assertThat(ann.mods()).containsExactly("horn 1.0.0");
    }

    @Test
    void anAnswerToAnOldQuestionAllowsNothing() {
        host.rig.install(TestMods.horn("1.0.0", "optional"));
        serve();
        List<CompletableFuture<Consent.Answer>> questions = new ArrayList<>();
        dial(ann, JoinSettings.as("Ann").consent(difference -> {
            questions.add(new CompletableFuture<>());
            return questions.get(questions.size() - 1);
        }));
        until(() -> questions.size() == 1);
        change(host, Change.install(TestMods.horn("2.0.0", "optional")));
        questions.get(0).complete(Consent.Answer.THESE_AND_UPDATES);
        settle();
        questions.get(1).complete(Consent.Answer.NO);
        until(ann::plays);
        assertThat(ann.rig.mods().list()).isEmpty();
    }

    @Test
    void aFileWithAnotherHashIsNotRun() {
        host.rig.install(TestMods.horn("4.0.0", "required"));
        serve();
        dial(ann, answering("Ann", Consent.Answer.THESE)).down.meddle = message -> {
            if (message instanceof Message.Chunk chunk) {
                chunk.bytes()[10]++;
            }
            return message;
        };
        assertThat(ending(ann).text()).contains("does not have the SHA-256");
        assertThat(ann.rig.traces()).isEmpty();
    }

    @Test
    void aFileThatIsAnotherModThanThePlayerWasShownIsNotRun() {
        host.rig.install(TestMods.horn("1.0.0", "optional"));
        serve();
        dial(ann, answering("Ann", Consent.Answer.THESE)).down.meddle = message -> message
                        instanceof Message.Admitted admitted
                ? new Message.Admitted(
                        admitted.serial(),
                        admitted.mods().stream()
                                .map(mod -> new ModFile("harmless", mod.version(), mod.hash(), mod.bytes(), false, "1"))
                                .toList())
                : message;
        until(ann::plays);
        assertThat(ann.chat()).contains("holds horn 1.0.0");
        assertThat(ann.rig.traces()).isEmpty();
    }

    @Test
    void theServerHandsOutNoFileOfALocalMod() throws IOException {
        host.rig.install(plain("backup", "local"));
        serve();
        join(ann, "Ann");
        try (Stream<Path> jars = Files.list(host.home.resolve("store/jars"))) {
            String hash = jars.map(jar -> jar.getFileName().toString())
                    .filter(name -> name.endsWith(".jar"))
                    .findFirst()
                    .orElseThrow()
                    .replace(".jar", "");
            ann.line.up.send(Wire.encode(new Message.Fetch(hash, 0)));
        }
        until(() -> !ann.line.down.sent(Message.Chunk.class).isEmpty());
        assertThat(ann.line.down.sent(Message.Chunk.class).get(0).bytes()).isEmpty();
    }

    @Test
    void aPeerWithTrustedSignersRunsOnlyThoseOfTheServersModsThatTheySigned() throws Exception {
        Key author = Key.make(folder, "author");
        Path trusted = ann.home.resolve("config/trusted-signers");
        Path unsigned = TestMods.horn("5.0.0", "required");
        author.listIn(trusted);
        try {
            host.rig.install(unsigned);
            serve();
            assertThat(refusal(ann, answering("Ann", Consent.Answer.THESE)).text())
                    .contains("not signed", "trusted signers");
            assertThat(ann.rig.traces()).isEmpty();

            Path signed = Files.copy(unsigned, folder.resolve("signed.jar"));
            host.underway.service(Signatures.class).sign(signed, author.keystore(), "", Key.PASSWORD.toCharArray());
            change(host, Change.install(signed));
            join(ann, answering("Ann", Consent.Answer.THESE));
            assertThat(ann.mods()).containsExactly("horn 5.0.0");
        } finally {
            Files.delete(trusted.resolve("author.p12.pem"));
            Files.delete(trusted);
        }
    }
}
