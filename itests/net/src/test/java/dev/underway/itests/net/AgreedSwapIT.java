package dev.underway.itests.net;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.api.Id;
import dev.underway.api.mods.Change;
import dev.underway.api.mods.Outcome;
import dev.underway.api.net.Consent;
import dev.underway.api.net.Ending;
import dev.underway.fixtures.Rig;
import dev.underway.net.wire.Message;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A change of the server's mods, on every peer at once. */
class AgreedSwapIT extends Session {
    private void allPlay(String network) {
        everywhere(TestMods.horn("1.0.0", network));
        serve();
        join(ann, answering("Ann", Consent.Answer.THESE_AND_UPDATES));
        join(bob, answering("Bob", Consent.Answer.THESE_AND_UPDATES));
        all().forEach(site -> site.rig.traces());
    }

    private CompletableFuture<Outcome> begin(Path mod) {
        return host.rig.mods().submit(Change.install(mod));
    }

    private void awaitVersion(String version, Site... sites) {
        until(() -> Stream.of(sites).allMatch(site -> site.mods().equals(List.of("horn " + version))));
        settle();
    }

    private static boolean hasStaged(Site peer) {
        return !peer.line.up.sent(Message.Staged.class).isEmpty();
    }

    /** Fails to start where there is an entity. */
    private static Path fussy(String network) {
        return TestMods.horn(
                "2.0.0",
                network,
                "@Reference Entities entities;",
                "mod.onStart(() -> { if (!entities.all().isEmpty()) throw new IllegalStateException(\"Not here\"); });");
    }

    @Test
    void allCommitAtTheSameTickAlsoAPeerThatLags() {
        allPlay("required");
        CompletableFuture<Outcome> swap = begin(TestMods.horn("2.0.0", "required"));
        ann.line.up.stallAt(Message.Staged.class);
        until(() -> hasStaged(ann) && hasStaged(bob));
        settle();
        assertThat(all()).allSatisfy(site -> assertThat(site.mods()).containsExactly("horn 1.0.0"));

        bob.line.down.stallAt(Message.class);
        IntStream.range(0, 40).forEach(count -> turn());
        paused = true;
        ann.line.up.resume();
        until(swap::isDone);
        paused = false;
        settle();
        bob.line.down.resume();
        awaitVersion("2.0.0", ann, bob);
        List<String> started = host.rig.traces();
        assertThat(started).singleElement().asString().startsWith("2.0.0 starts at ");
        assertThat(List.of(ann.rig.traces(), bob.rig.traces())).containsOnly(started);
        assertThat(host.names()).containsExactly("Ann", "Bob");
    }

    @Test
    void aRemovalAndARollbackAreFollowedAndNoOldVersionStaysInMemory() {
        allPlay("required");
        change(host, Change.install(TestMods.horn("2.0.0", "required")));
        ann.call("horn", "sound", 1);
        change(host, Change.rollback("horn"));
        awaitVersion("1.0.0", host, ann, bob);
        change(host, Change.remove("horn"));
        until(() -> all().stream().allMatch(site -> site.mods().isEmpty()));
        assertThat(host.names()).hasSize(2);
        assertThat(List.of(host, bob)).allSatisfy(site -> {
            site.rig.mods().settle();
            assertThat(site.rig.mods().leaks()).isEmpty();
        });
    }

    @Test
    void ifTheServerFailsNobodyChanges() {
        allPlay("required");
        host.platform.entities().adopt(Id.of("reef:rock"), null);
        assertThat(change(host, Change.install(fussy("required"))).message()).contains("Not here");
        for (Site peer : List.of(ann, bob)) {
            assertThat(hasStaged(peer)).isTrue();
            peer.rig.mods().settle();
            assertThat(peer.mods()).containsExactly("horn 1.0.0");
            assertThat(peer.rig.traces()).isEmpty();
        }
        ann.call("horn", "sound", 1);
        settle();
        assertThat(bob.rig.traces()).containsExactly("1.0.0 sound 1");
    }

    @Test
    void aPeerWhoseCommitFailsIsToldWhyAndGoesIfTheModIsRequired() {
        allPlay("required");
        ann.platform.entities().adopt(Id.of("reef:rock"), null);
        change(host, Change.install(fussy("required")));
        Ending ending = ending(ann);
        assertThat(ending.cause()).isEqualTo(Ending.Cause.MODS);
        assertThat(ending.text()).contains("horn is 2.0.0 on the server and 1.0.0 on the peer", "Not here");
        awaitVersion("2.0.0", host, bob);
        assertThat(host.names()).containsExactly("Bob");
    }

    @Test
    void aPeerThatCannotStageAnOptionalModPlaysOnWithoutItsCalls() {
        allPlay("optional");
        ann.line.down.meddle = message ->
                message instanceof Message.Chunk chunk ? new Message.Chunk(chunk.hash(), 0, new byte[0]) : message;
        change(host, Change.install(TestMods.horn("2.1.0", "optional")));
        awaitVersion("2.1.0", host, bob);
        assertThat(ann.chat()).contains("none of its remote calls", "did not send horn 2.1.0");
        host.call("horn", "sound", 1);
        settle();
        assertThat(ann.rig.traces()).isEmpty();
        assertThat(bob.rig.traces()).endsWith("2.1.0 sound 1");
    }

    @Test
    void aSlowPeerHoldsTheSwapForTenSecondsAndThenCatchesUp() {
        allPlay("optional");
        ann.line.down.stallAt(Message.Propose.class);
        CompletableFuture<Outcome> swap = begin(TestMods.horn("2.0.0", "optional"));
        until(() -> hasStaged(bob));
        pass(9);
        assertThat(host.rig.traces()).isEmpty();
        pass(1);
        until(swap::isDone);
        ann.line.down.resume();
        awaitVersion("2.0.0", host, ann, bob);
        assertThat(ann.chat()).contains("was not ready", "within 10 s");
        assertThat(host.network.modded("horn").values()).containsExactly("2.0.0", "2.0.0");
    }

    @Test
    void aSlowPeerIsKickedForARequiredMod() {
        allPlay("required");
        ann.line.up.stallAt(Message.Staged.class);
        var unused = begin(TestMods.horn("2.0.0", "required"));
        until(() -> hasStaged(ann) && hasStaged(bob));
        pass(10);
        assertThat(ending(ann).text()).contains("was not ready");
        assertThat(ann.mods()).containsExactly("horn 1.0.0");
    }

    @ParameterizedTest
    @ValueSource(classes = {Message.Propose.class, Message.Chunk.class, Message.Commit.class})
    void aPeerThatIsCutOffInMidSwapKeepsItsOwnAndTheOthersGoOn(Class<? extends Message> step) {
        allPlay("required");
        String version = "3." + step.getSimpleName().length() + ".0";
        ann.line.down.stallAt(step);
        var unused = begin(TestMods.horn(version, "required"));
        until(ann.line.down::isStalled);
        ann.line.cut();
        assertThat(ending(ann).cause()).isEqualTo(Ending.Cause.LOST);
        awaitVersion(version, host, bob);
        assertThat(ann.mods()).containsExactly("horn 1.0.0");
        assertThat(ann.rig.traces()).isEmpty();

        join(ann, answering("Ann", Consent.Answer.THESE));
        awaitVersion(version, ann);
    }

    @Test
    void aCallInFlightReachesTheNewVersionOnlyIfItsTypesAreTheSame() {
        everywhere(TestMods.horn(
                "1.0.0",
                "required",
                "record At(int x, int y) {} @Remote(receivers = Party.NOBODY) void aim() { net.call(this, \"at\", new At(1, 2)); } @Remote(local = Local.NEVER) void at(At at) { say(at); }",
                ""));
        serve();
        join(ann, answering("Ann", Consent.Answer.THESE_AND_UPDATES));
        ann.line.down.stallAt(Message.Commit.class);
        change(
                host,
                Change.install(TestMods.horn(
                        "2.0.0", "required", "record At(int y, int x) {} @Remote void at(At at) { say(at); }", "")));
        host.rig.traces();
        ann.call("horn", "aim");
        ann.call("horn", "sound", 4);
        settle();
        assertThat(host.rig.traces()).containsExactly("2.0.0 sound 4");

        ann.rig.traces();
        host.call("horn", "sound", 5);
        ann.line.down.resume();
        awaitVersion("2.0.0", ann);
        assertThat(ann.rig.traces()).hasSize(2).endsWith("2.0.0 sound 5");
        assertThat(ann.chat()).contains("horn:at was dropped");
    }

    @Test
    void whatTheNewVersionSendsAsItStartsReachesTheNewVersion() {
        allPlay("required");
        change(
                host,
                Change.install(TestMods.horn(
                        "2.0.0",
                        "required",
                        "@Remote(local = Local.NEVER) void hello(boolean host) { say(\"hello \" + host); }",
                        "mod.onStart(() -> net.call(this, \"hello\", net.isHost()));")));
        awaitVersion("2.0.0", ann, bob);
        assertThat(host.rig.traces())
                .filteredOn(line -> line.startsWith("hello"))
                .containsExactly("hello false", "hello false");
        assertThat(ann.rig.traces()).endsWith("hello true", "hello false");
    }

    @Test
    void aPeerThatJoinsInMidSwapTakesPart() {
        everywhere(TestMods.horn("1.0.0", "required"));
        serve();
        join(ann, answering("Ann", Consent.Answer.THESE_AND_UPDATES));
        ann.line.up.stallAt(Message.Staged.class);
        var unused = begin(TestMods.horn("2.0.0", "required"));
        until(() -> hasStaged(ann));
        join(bob, answering("Bob", Consent.Answer.THESE));
        ann.line.up.resume();
        awaitVersion("2.0.0", host, ann, bob);
        assertThat(host.names()).containsExactly("Ann", "Bob");
    }

    @Test
    void aStopFirstModIsAgreedOnToo() {
        allPlay("required");
        change(
                host,
                Change.install(TestMods.mod(
                        "horn",
                        "2.0.0",
                        "required",
                        "@StopFirst " + TestMods.main("", "mod.onStart(() -> say(net.tick()));"))));
        awaitVersion("2.0.0", host, ann, bob);
        List<String> tick = host.rig.traces();
        assertThat(tick).hasSize(1);
        assertThat(List.of(ann.rig.traces(), bob.rig.traces())).containsOnly(tick);
    }

    @Test
    void aGameThreadThatWaitsForItsOwnChangeStillHearsThePeers() {
        allPlay("required");
        AtomicBoolean playing = new AtomicBoolean(true);
        CompletableFuture<Void> peers = CompletableFuture.runAsync(() -> Rig.await(() -> {
            ann.turn(false);
            bob.turn(false);
            return !playing.get();
        }));
        host.rig.install(TestMods.horn("2.0.0", "required"));
        playing.set(false);
        peers.join();
        awaitVersion("2.0.0", host, ann, bob);
    }

    @Test
    void aLocalModChangesWithoutThePeers() {
        allPlay("required");
        ann.line.down.stallAt(Message.class);
        assertThat(change(host, Change.install(TestMods.mod("backup", "1.0.0", "local", TestMods.main("", ""))))
                        .done())
                .isTrue();
        assertThat(bob.line.down.sent)
                .noneMatch(message -> message instanceof Message.Propose || message instanceof Message.Commit);
    }
}
