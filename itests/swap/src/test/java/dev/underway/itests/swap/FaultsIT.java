package dev.underway.itests.swap;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.api.Ticks;
import dev.underway.api.mods.ModState;
import dev.underway.api.mods.Notice;
import dev.underway.fixtures.Sample;
import java.io.IOException;
import java.time.Duration;
import org.junit.Test;

public class FaultsIT extends OnFelix {
    private static Sample failingAt(String version, int count) {
        return Sample.of("reef", version).eachTick("if (count.get().n() == " + count + ") fail(\"leak\");");
    }

    @Test
    public void aFaultOnProbationBringsBackTheOldVersionAndTheStateAtCommit() {
        rig.install(Sample.of("reef", "1.0.0"));
        rig.tick(10);
        rig.install(failingAt("2.0.0", 130));
        tickAndSettle(120);
        assertThat(rig.casts()).containsExactly("reef 1.0.0 10");
        assertThat(rig.notices())
                .last()
                .isEqualTo(new Notice(Notice.Type.ROLLED_BACK, "reef", "reef 2.0.0 was rolled back to 1.0.0."));
        assertThat(rig.mods().why("reef")).contains("During probation", "leak", "Main.java:");
        restart();
        assertThat(rig.casts()).containsExactly("reef 1.0.0 0");
    }

    @Test
    public void oneFaultAfterProbationIsOnlyCounted() {
        rig.install(Sample.of("reef", "1.0.0"));
        rig.install(failingAt("2.0.0", 121));
        tickAndSettle(125);
        assertThat(rig.casts()).containsExactly("reef 2.0.0 125");
        assertThat(rig.mods().find("reef").orElseThrow().faults()).isEqualTo(1);
    }

    @Test
    public void theLengthOfProbationIsASetting() {
        restart(settings -> settings.probation(Ticks.of(200)));
        rig.install(Sample.of("reef", "1.0.0"));
        rig.install(failingAt("2.0.0", 200));
        tickAndSettle(200);
        assertThat(rig.casts()).containsExactly("reef 1.0.0 0");
    }

    @Test
    public void probationTakesBackAllTheModsOfOneChange() {
        rig.install(Sample.of("kelp", "1.0.0").jar(), Sample.of("reef", "1.0.0").jar());
        rig.install(Sample.of("kelp", "2.0.0").jar(), failingAt("2.0.0", 3).jar());
        tickAndSettle(3);
        assertThat(rig.casts()).containsExactly("kelp 1.0.0 0", "reef 1.0.0 0");
    }

    @Test
    public void repeatedThrowsSuspendTheModAndNoOther() {
        rig.install(
                Sample.of("kelp", "1.0.0").jar(),
                Sample.of("reef", "1.0.0").cast("fail(\"leak\");").jar());
        rig.tick(2);
        for (int fault = 0; fault < 3; fault++) {
            assertThat(rig.stateOf("reef")).isEqualTo(ModState.ACTIVE);
            assertThat(rig.casts()).containsExactly("kelp 1.0.0 2", "!");
            rig.mods().settle();
        }
        assertThat(rig.stateOf("reef")).isEqualTo(ModState.SUSPENDED);
        assertThat(problemOf("reef")).contains("3 faults", "spell reef:main", "leak", "mod:enable reef");
        assertThat(rig.casts()).containsExactly("kelp 1.0.0 2");

        rig.install(Sample.of("reef", "1.0.1"));
        assertThat(rig.casts()).containsExactly("kelp 1.0.0 2", "reef 1.0.1 2");
    }

    @Test
    public void rareFaultsNeverAddUpToASuspension() {
        rig.install(Sample.of("reef", "1.0.0").activate("mod.every(Ticks.of(301), () -> fail(\"rare\"));"));
        tickAndSettle(3_010);
        assertThat(rig.stateOf("reef")).isEqualTo(ModState.ACTIVE);
        assertThat(rig.mods().find("reef").orElseThrow().faults()).isEqualTo(10);
    }

    @Test
    public void aListenerThatThrowsIsNamedAndTheOthersStillRun() throws IOException {
        rig.install(
                Sample.of("bad", "1.0.0")
                        .activate("mod.on(String.class, text -> fail(\"deaf\"));")
                        .jar(),
                Sample.of("good", "1.0.0")
                        .activate("mod.on(String.class, this::trace);")
                        .jar());
        rig.platform().game().publish("hello");
        assertThat(rig.traces()).containsExactly("hello");
        assertThat(logFile()).contains("[bad] Fault 1 of bad 1.0.0", "at mod.bad.Main.fail");
        assertThat(console)
                .singleElement()
                .asString()
                .contains("bad 1.0.0", "deaf")
                .doesNotContain("\tat ");
    }

    @Test
    public void errorsAreFaultsLikeAnyOther() {
        rig.install(Sample.of("reef", "1.0.0")
                .member("int down(int n) { return down(n + 1) + 1; }")
                .eachTick("down(0);"));
        tickAndSettle(3);
        assertThat(problemOf("reef")).contains("StackOverflowError");
    }

    @Test
    public void aHookThatHangsIsInterruptedAndSuspended() {
        restart(settings -> settings.hookTimeout(Duration.ofMillis(400)));
        rig.install(Sample.of("reef", "1.0.0")
                .eachTick("try { Notes.await(\"never\"); } catch (InterruptedException e) {}"));
        tickAndSettle(1);
        assertThat(Thread.currentThread().isInterrupted()).isFalse();
        assertThat(rig.stateOf("reef")).isEqualTo(ModState.SUSPENDED);
        assertThat(problemOf("reef")).contains("held the game for over 400 ms");
    }

    @Test
    public void asyncWorkThatThrowsIsBlamedOnItsMod() {
        rig.install(Sample.of("reef", "1.0.0").activate("mod.async(() -> fail(\"far away\"), result -> {});"));
        rig.tickUntil(() -> console.toString().contains("far away"));
        assertThat(rig.mods().find("reef").orElseThrow().faults()).isEqualTo(1);
    }
}
