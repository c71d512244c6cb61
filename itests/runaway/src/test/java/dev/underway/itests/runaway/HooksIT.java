package dev.underway.itests.runaway;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.api.mods.Change;
import dev.underway.api.mods.ModState;
import dev.underway.api.mods.Notice;
import dev.underway.fixtures.ModJar;
import dev.underway.fixtures.Sample;
import dev.underway.fixtures.game.Notes;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HooksIT extends Game {
    private static final String HELPERS = """
            long sum;
            long fib(int n) { return n < 2 ? n : fib(n - 1) + fib(n - 2); }
            void again() { try { again(); } finally { again(); } }""";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "while (true) {}",
                "while (true) { try { while (true) sum++; } catch (Throwable ignored) {} }",
                "int[] cells = new int[999]; while (true) for (int i = 0; i < cells.length; i++) cells[i] += i;",
                "synchronized (this) { do { sum++; } while (sum != 0); }",
                "java.util.stream.LongStream.iterate(0, n -> n + 1).forEach(n -> sum += n);",
                "fib(200);",
                "again();",
                "try { Thread.sleep(Long.MAX_VALUE); } catch (InterruptedException e) { fail(\"woken\"); }",
                "while (true) { try { synchronized (this) { wait(); } } catch (InterruptedException ignored) {} }"
            })
    void aHookThatDoesNotEndIsStoppedAndTheTickGoesOn(String endless) {
        rig.install(
                Sample.of("bad", "1.0.0").member(HELPERS).eachTick(endless).jar(),
                Sample.of("good", "1.0.0").eachTick("trace(\"good\");").jar());
        tickAndSettle(3);

        assertThat(Thread.currentThread().isInterrupted()).isFalse();
        assertThat(rig.traces()).containsExactly("good", "good", "good");
        assertThat(rig.stateOf("bad")).isEqualTo(ModState.SUSPENDED);
        assertThat(problemOf("bad")).contains(OVER_BUDGET, "(Main.java:", "mod:enable bad");
        assertThat(rig.mods().leaks()).isEmpty();
    }

    @Test
    void endlessRecursionSuspendsAtOnce() {
        rig.install(Sample.of("deep", "1.0.0")
                .member("int down(int n) { return down(n + 1) + 1; }")
                .eachTick("down(0);"));
        tickAndSettle(1);
        assertThat(rig.stateOf("deep")).isEqualTo(ModState.SUSPENDED);
        assertThat(problemOf("deep")).contains("StackOverflowError", "(Main.java:");
    }

    @Test
    void aListenerThatSetsItselfOffWithoutEndIsSuspended() {
        rig.install(Sample.of("echo", "1.0.0").activate("mod.on(String.class, mod::publish);"));
        rig.platform().game().publish("hello");
        tickAndSettle(1);
        assertThat(rig.stateOf("echo")).isEqualTo(ModState.SUSPENDED);
    }

    @Test
    void thePlayerIsToldAndTheModRunsAgainWithItsState() {
        rig.install(Sample.of("reef", "1.0.0").cast("while (!Notes.has(\"mended\")) {}"));
        rig.tick(5);
        assertThat(rig.casts()).containsExactly("!");
        rig.mods().settle();
        assertThat(rig.notices()).last().extracting(Notice::type).isEqualTo(Notice.Type.SUSPENDED);
        assertThat(awaitConsole("reef 1.0.0 was suspended")).contains(OVER_BUDGET, "mod:enable reef");

        Notes.add("mended");
        rig.done(Change.enable("reef"));
        assertThat(rig.casts()).containsExactly("reef 1.0.0 5");
    }

    @Test
    void anUpdateThatLoopsIsRolledBack() {
        rig.install(Sample.of("kelp", "1.0.0"));
        rig.tick(4);
        rig.install(Sample.of("kelp", "2.0.0").eachTick("while (true) {}"));
        tickAndSettle(1);
        assertThat(rig.casts()).containsExactly("kelp 1.0.0 4");
        assertThat(rig.mods().why("kelp")).contains(OVER_BUDGET);
    }

    @Test
    void aLoopDuringTheCommitRefusesTheSwap() {
        rig.install(Sample.of("clam", "1.0.0"));
        rig.tick(1);
        assertThat(rig.refused(Sample.of("clam", "2.0.0").onStart("while (true) {}")))
                .contains(OVER_BUDGET);
        assertThat(rig.refused(Sample.of("clam", "3.0.0").migration(2, "{ while (true) {} }")))
                .contains(OVER_BUDGET);
        assertThat(rig.casts()).containsExactly("clam 1.0.0 1");
    }

    @Test
    void theListenerThatLoopsIsBlamedAndNotTheModThatPublished() {
        rig.install(
                Sample.of("caller", "1.0.0")
                        .eachTick("mod.publish(\"call\"); trace(\"back\");")
                        .jar(),
                Sample.of("listener", "1.0.0")
                        .activate("mod.on(String.class, text -> { while (true) {} });")
                        .jar());
        tickAndSettle(1);
        assertThat(rig.traces()).containsExactly("back");
        assertThat(rig.stateOf("caller")).isEqualTo(ModState.ACTIVE);
        assertThat(rig.stateOf("listener")).isEqualTo(ModState.SUSPENDED);
    }

    @Test
    void aLoopInALibraryModSuspendsItsCallerAndLeavesTheLibraryWorking() {
        Path library = rig.build(ModJar.of("maths", "1.0.0").exported().source("""
                public class Steps {
                  public static int toZero(long n) { int steps = 0; for (; n != 0; n -= 2) steps++; return steps; }
                }"""));
        rig.install(library);
        rig.install(
                Sample.of("even", "1.0.0")
                        .eachTick("trace(Steps.toZero(8));")
                        .jar()
                        .against(library)
                        .source(delegate()),
                Sample.of("odd", "1.0.0")
                        .eachTick("Steps.toZero(7);")
                        .jar()
                        .against(library)
                        .source(delegate()));
        tickAndSettle(2);
        assertThat(rig.traces()).containsExactly("4", "4");
        assertThat(rig.stateOf("maths")).isEqualTo(ModState.ACTIVE);
        assertThat(problemOf("odd")).contains(OVER_BUDGET);
    }

    @Test
    void otherThreadsOfTheModRunOnWhileItsHookIsStopped() {
        rig.install(Sample.of("busy", "1.0.0").activate("""
                new Thread(() -> { while (!Notes.has("enough")) Thread.yield(); Notes.add("ended"); }).start();
                """).eachTick("while (true) {}"));
        tickAndSettle(1);
        assertThat(problemOf("busy")).contains(OVER_BUDGET);
        Notes.add("enough");
        rig.tickUntil(() -> Notes.has("ended"));
    }

    @Test
    void asyncWorkThatIgnoresItsCancellationIsStopped() {
        rig.install(Sample.of("miner", "1.0.0").activate("""
                mod.async(() -> { Notes.add("digging"); try { while (true) {} } finally { Notes.add("ended"); } },
                          result -> {});"""));
        rig.tickUntil(() -> Notes.has("digging"));
        rig.done(Change.remove("miner"));
        rig.tickUntil(() -> Notes.has("ended"));
        assertThat(awaitConsole("went on after it was cancelled")).contains("miner 1.0.0");
    }

    private static String delegate() {
        return "class Steps { static int toZero(long n) { return mod.maths.Steps.toZero(n); } }";
    }
}
