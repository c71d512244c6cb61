package dev.underway.itests.patch;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.arena.Fighter;
import dev.underway.agent.Agent;
import dev.underway.api.mods.Change;
import dev.underway.api.mods.ModState;
import dev.underway.api.mods.Outcome;
import dev.underway.fixtures.ModFolder;
import dev.underway.fixtures.Rig;
import dev.underway.fixtures.game.Notes;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.UnmodifiableClassException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.ProtectionDomain;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Patches come and go with their transaction. */
class TransactionIT extends InArena {
    private static String plus(int amount) {
        return "@After(type = Fighter.class, method = \"damage\") double more(@Result double damage) { return damage + "
                + amount + "; }";
    }

    @Test
    void aStagedPatchDoesNothingUntilTheCommit() throws InterruptedException {
        Path mod = write(ModFolder.of("lab", "1.0.0").source(component("Patches", plus(1))));
        ClassFileTransformer watcher = new ClassFileTransformer() {
            @Override
            public byte[] transform(
                    ClassLoader loader, String name, Class<?> loaded, ProtectionDomain domain, byte[] bytes) {
                if (loaded == Fighter.class) {
                    Notes.add("retransforming");
                }
                return null;
            }
        };
        // Each look stops the whole JVM, so looking from the start would keep the mod from being staged.
        Fighter.damage(1);
        Agent.instrumentation().addTransformer(watcher, true);
        CompletableFuture<Outcome> outcome = underway.mods().submit(Change.install(mod));
        try {
            Notes.await("retransforming");
        } finally {
            Agent.instrumentation().removeTransformer(watcher);
        }
        Rig.await(() -> woven(Fighter.class));
        assertThat(Fighter.damage(1)).isEqualTo(4);
        rig.tickUntil(outcome::isDone);
        assertThat(Fighter.damage(1)).isEqualTo(5);
    }

    @Test
    void aSwapAndARollbackEachChangeThePatchAndLeaveNoLoader() {
        patch(plus(1));
        IntStream.range(0, 30_000).forEach(Fighter::damage);
        rig.install(mod("lab", 2, plus(2)));
        assertThat(Fighter.damage(1)).isEqualTo(6);
        rig.done(Change.rollback("lab"));
        assertThat(Fighter.damage(1)).isEqualTo(5);
        assertThat(underway.mods().leaks()).isEmpty();
    }

    @Test
    void withTheLastPatchGoneTheClassHasItsOwnCodeAgain() {
        patch(plus(1));
        assertThat(woven(Fighter.class)).isTrue();
        rig.done(Change.remove("lab"));
        assertThat(woven(Fighter.class)).isFalse();
        assertThat(Fighter.damage(1)).isEqualTo(4);
        assertThat(listed()).isEmpty();
        assertThat(underway.mods().leaks()).isEmpty();
    }

    @Test
    void closingThePlatformUnpatches() {
        patch(plus(1));
        underway.close();
        assertThat(woven(Fighter.class)).isFalse();
    }

    @Test
    void aCommitThatFailsLeavesTheOldPatch() {
        patch(plus(1));
        assertThat(
                        refusal(
                                plus(2)
                                        + "@Activate void go() { mod.onStart(() -> { throw new IllegalStateException(\"no start\"); }); }"))
                .contains("no start");
        assertThat(Fighter.damage(1)).isEqualTo(5);
        assertThat(underway.mods().leaks()).isEmpty();
    }

    @Test
    void aPatchThatThrowsOnProbationIsRolledBack() {
        patch(plus(1));
        rig.install(
                mod(
                        "lab",
                        2,
                        "@Instead(type = Fighter.class, method = \"damage\") double bad() { throw new IllegalStateException(); }"));
        assertThat(Fighter.damage(1)).isEqualTo(4);
        underway.mods().settle();
        assertThat(Fighter.damage(1)).isEqualTo(5);
    }

    @Test
    void aPatchThatThrowsChangesNothingAndIsBlamedWhileOthersGoOn() {
        patch("""
            @Before(type = Fighter.class, method = "hit(int)")
            boolean bad(Ref.OfInt amount, @Field("health") Ref.OfInt health) {
                amount.set(0); health.set(1);
                throw new IllegalStateException("half done");
            }""");
        rig.install(
                mod(
                        "other",
                        1,
                        "@Before(type = Fighter.class, method = \"hit(int)\") void more(Ref.OfInt amount) { amount.set(amount.get() + 1); }"));
        rig.tick(PAST_PROBATION);
        Fighter fighter = new Fighter("ada");
        IntStream.range(0, 3).forEach(unused -> fighter.hit(9));
        underway.mods().settle();
        assertThat(fighter.health()).isEqualTo(70);
        assertThat(rig.stateOf("lab")).isEqualTo(ModState.SUSPENDED);
        assertThat(underway.mods().why("lab")).contains("patch Main.bad", "half done", "Main.java:");
        assertThat(rig.stateOf("other")).isEqualTo(ModState.ACTIVE);
    }

    @Test
    void aPatchOfPlainArithmeticThatThrowsIsBlamedToo() {
        patch("int zero; @After(type = Fighter.class, method = \"damage\") double bad() { return 1 / zero; }");
        rig.tick(PAST_PROBATION);
        assertThat(Stream.of(1, 2, 3).map(Fighter::damage)).containsExactly(4.0, 8.0, 12.0);
        underway.mods().settle();
        assertThat(underway.mods().why("lab")).contains("suspended", "ArithmeticException");
    }

    @Test
    void aResultOfTheWrongClassOnAnotherThreadIsTheModsFault() {
        patch("@After(type = Fighter.class, method = \"name\") Object wrong() { return 7; }");
        rig.tick(PAST_PROBATION);
        for (int call = 0; call < 3; call++) {
            assertThat(CompletableFuture.supplyAsync(new Fighter("ada")::name).join())
                    .isEqualTo("ada");
            rig.tick(1);
        }
        underway.mods().settle();
        assertThat(underway.mods().why("lab")).contains("suspended", "ClassCastException");
    }

    @Test
    void aPatchThatCallsItsOwnMethodWithoutEndIsBlamedAndTheCallAnswers() {
        patch(
                "@Instead(type = Fighter.class, method = \"damage\") double again(double power) { return Fighter.damage(power); }");
        rig.tick(PAST_PROBATION);
        assertThat(Fighter.damage(1)).isEqualTo(4);
        underway.mods().settle();
        assertThat(underway.mods().why("lab")).contains("StackOverflowError");
    }

    /** Looks at the class as the JVM would now define it. */
    private static boolean woven(Class<?> type) {
        AtomicBoolean woven = new AtomicBoolean();
        Thread asker = Thread.currentThread();
        ClassFileTransformer spy = new ClassFileTransformer() {
            @Override
            public byte[] transform(
                    ClassLoader loader, String name, Class<?> loaded, ProtectionDomain domain, byte[] bytes) {
                if (loaded == type && Thread.currentThread().equals(asker)) {
                    woven.set(new String(bytes, StandardCharsets.ISO_8859_1).contains("UnderwayBridge"));
                }
                return null;
            }
        };
        Agent.instrumentation().addTransformer(spy, true);
        try {
            Agent.instrumentation().retransformClasses(type);
        } catch (UnmodifiableClassException impossible) {
            throw new AssertionError(impossible);
        } finally {
            Agent.instrumentation().removeTransformer(spy);
        }
        return woven.get();
    }
}
