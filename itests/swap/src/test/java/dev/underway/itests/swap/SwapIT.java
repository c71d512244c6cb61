package dev.underway.itests.swap;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.api.mods.Change;
import dev.underway.api.mods.ModInfo;
import dev.underway.api.mods.ModState;
import dev.underway.api.mods.Notice;
import dev.underway.api.mods.Outcome;
import dev.underway.fixtures.Rig;
import dev.underway.fixtures.Sample;
import dev.underway.fixtures.game.Notes;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.junit.Test;

public class SwapIT extends OnFelix {
    @Test
    public void aSwapCarriesTheState() {
        assertThat(rig.install(Sample.of("reef", "1.0.0")).message()).isEqualTo("reef 1.0.0 was installed.");
        rig.tick(5);
        assertThat(rig.install(Sample.of("reef", "1.1.0")).message()).isEqualTo("reef 1.0.0 was swapped for 1.1.0.");
        rig.tick(2);
        assertThat(rig.casts()).containsExactly("reef 1.1.0 7");
        assertThat(bundlesOf("reef")).hasSize(1);
        assertThat(rig.notices()).extracting(Notice::type).containsExactly(Notice.Type.STARTED, Notice.Type.SWAPPED);
    }

    @Test
    public void theSameVersionWithOtherBytesIsASwap() {
        rig.install(Sample.of("reef", "1.0.0"));
        rig.install(Sample.of("reef", "1.0.0").onStart("trace(\"second\");"));
        assertThat(rig.traces()).containsExactly("second");
        assertThat(rig.casts()).containsExactly("reef 1.0.0 0");
    }

    @Test
    public void theOldVersionPlaysOnUnseenWhileTheNewOneActivates() {
        rig.install(Sample.of("reef", "1.0.0"));
        Path slow = rig.build(Sample.of("reef", "2.0.0").activate("Notes.add(\"staging\"); Notes.await(\"go\");"));
        CompletableFuture<Outcome> swap = rig.mods().submit(Change.install(slow));
        rig.tickUntil(() -> Notes.has("staging"));
        rig.tick(10);
        assertThat(rig.casts()).containsExactly("reef 1.0.0 " + rig.platform().now());

        Notes.add("go");
        rig.tickUntil(swap::isDone);
        assertThat(rig.casts()).containsExactly("reef 2.0.0 " + rig.platform().now());
    }

    @Test
    public void theNewVersionActivatesBeforeTheOldOneDeactivates() {
        rig.install(Sample.of("reef", "1.0.0").deactivate("Notes.add(\"old down\");"));
        rig.install(
                Sample.of("reef", "2.0.0").activate("Notes.add(\"new up\");").onStart("Notes.add(\"new live\");"));
        assertThat(Notes.take()).containsExactly("new up", "new live", "old down");
    }

    @Test
    public void aPausedGameIsBetweenTicks() {
        CompletableFuture<Outcome> install = rig.mods().submit(Change.install(rig.build(Sample.of("reef", "1.0.0"))));
        Rig.await(() -> {
            rig.platform().idle();
            return install.isDone();
        });
        assertThat(rig.casts()).containsExactly("reef 1.0.0 0");
    }

    @Test
    public void unrelatedModsAreNotRestarted() {
        rig.install(
                Sample.of("kelp", "1.0.0").activate("Notes.add(\"kelp up\");").deactivate("Notes.add(\"kelp down\");"));
        rig.install(Sample.of("reef", "1.0.0"));
        assertThat(rig.install(Sample.of("reef", "2.0.0")).mods()).containsExactly("reef");
        assertThat(Notes.take()).containsExactly("kelp up");
    }

    @Test
    public void severalModsChangeInOneGap() {
        rig.install(Sample.of("kelp", "1.0.0").jar(), Sample.of("reef", "1.0.0").jar());
        CompletableFuture<Outcome> swap = rig.mods()
                .submit(Change.install(rig.build(Sample.of("kelp", "2.0.0")), rig.build(Sample.of("reef", "2.0.0"))));
        Set<String> seen = new HashSet<>();
        rig.tickUntil(() -> {
            boolean done = swap.isDone();
            seen.add(rig.casts().toString().replaceAll("\\.0\\.0 \\d+", ""));
            return done;
        });
        assertThat(seen).containsExactlyInAnyOrder("[kelp 1, reef 1]", "[kelp 2, reef 2]");
    }

    @Test
    public void oneBadModRefusesThoseThatCameWithIt() {
        rig.install(Sample.of("kelp", "1.0.0"));
        String message = rig.refused(
                Sample.of("kelp", "2.0.0").jar(),
                Sample.of("reef", "1.0.0").onStart("fail(\"no\");").jar());
        assertThat(message)
                .startsWith("kelp 2.0.0 and reef 1.0.0 were not installed; kelp 1.0.0 is still running.\n"
                        + "  reef 1.0.0 could not start.");
        assertThat(rig.casts()).containsExactly("kelp 1.0.0 0");
        assertThat(rig.mods().list()).extracting(ModInfo::id).containsExactly("kelp");
    }

    @Test
    public void theUsersFileMayBeOverwrittenOrDeleted() throws IOException {
        Path file = rig.build(Sample.of("reef", "1.0.0").cast("new Object() {}.toString();"));
        rig.install(file);
        Path descriptors = Path.of("/proc/self/fd");
        for (File open : Objects.requireNonNullElse(descriptors.toFile().listFiles(), new File[0])) {
            assertThat(open.getCanonicalFile()).isNotEqualTo(file.toFile().getCanonicalFile());
        }
        Files.writeString(file, "gone");
        assertThat(rig.casts()).containsExactly("reef 1.0.0 0");
        Files.delete(file);
        rig.install(Sample.of("reef", "2.0.0"));
        rig.done(Change.rollback("reef"));
        assertThat(rig.casts()).containsExactly("reef 1.0.0 0");
    }

    @Test
    public void rollbacksGoBackOneVersionAtATimeAndKeepTheState() {
        for (int major = 1; major <= 3; major++) {
            rig.install(Sample.of("reef", major + ".0.0"));
            rig.tick(1);
        }
        assertThat(rig.done(Change.rollback("reef")).message()).isEqualTo("reef 3.0.0 was rolled back to 2.0.0.");
        rig.done(Change.rollback("reef"));
        assertThat(rig.casts()).containsExactly("reef 1.0.0 3");
        assertThat(rig.refused(Change.rollback("reef"))).contains("No earlier version");
    }

    @Test
    public void stateWaitsForAModThatIsDisabledOrRemoved() {
        Path reef = rig.build(Sample.of("reef", "1.0.0"));
        rig.install(reef);
        rig.tick(3);
        rig.done(Change.disable("reef"));
        rig.tick(10);
        assertThat(rig.stateOf("reef")).isEqualTo(ModState.DISABLED);
        assertThat(rig.casts()).isEmpty();
        rig.done(Change.enable("reef"));
        rig.tick(1);
        rig.done(Change.remove("reef"));
        rig.tick(10);
        assertThat(rig.mods().list()).isEmpty();
        rig.install(reef);
        assertThat(rig.casts()).containsExactly("reef 1.0.0 4");
    }

    @Test
    public void swapRefusesAModThatIsNotInstalled() {
        assertThat(rig.refused(Change.swap(rig.build(Sample.of("reef", "1.0.0")))))
                .contains("There is no reef to swap it for.", "mod:install reef-1.0.0.jar");
    }

    @Test
    public void anUnknownIdGetsASuggestion() {
        rig.install(Sample.of("reef", "1.0.0"));
        assertThat(rig.refused(Change.remove("Reef"))).contains("Did you mean reef?");
    }

    @Test
    public void theHistoryHasRefusalsToo() {
        rig.install(Sample.of("reef", "1.0.0"));
        rig.refused(Sample.of("reef", "2.0.0").activate("fail(\"no\");"));
        rig.done(Change.remove("reef"));
        assertThat(rig.mods().history())
                .extracting(outcome -> outcome.action() + " " + outcome.done())
                .containsExactly("start-up true", "install true", "install false", "remove true");
    }

    @Test
    public void aHookMayAskForAChangeAndMayNotWaitForIt() {
        rig.install(Sample.of("reef", "1.0.0")
                .reference("dev.underway.api.mods.Mods mods")
                .activate("""
                        var change = dev.underway.api.mods.Change.remove("reef");
                        mod.after(Ticks.of(1), () -> {
                          try { mods.apply(change); } catch (IllegalStateException e) { trace(e.getMessage()); }
                          mods.submit(change);
                        });"""));
        tickAndSettle(1);
        assertThat(rig.traces()).singleElement().asString().contains("Mods.submit");
        assertThat(rig.mods().list()).isEmpty();
    }
}
