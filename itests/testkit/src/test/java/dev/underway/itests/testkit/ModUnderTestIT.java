package dev.underway.itests.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.underway.api.Id;
import dev.underway.fixtures.ModJar;
import dev.underway.fixtures.Sample;
import dev.underway.fixtures.game.Notes;
import dev.underway.fixtures.game.Spell;
import dev.underway.testkit.ModUnderTest;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.assertj.core.api.AbstractThrowableAssert;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.io.TempDir;

class ModUnderTestIT {
    private static final Path GAME = Path.of("../../mod-bundles/trench-dist/target/game");
    /** The extension asks its context only whether the test has failed. */
    private static final ExtensionContext PASSING = (ExtensionContext) Proxy.newProxyInstance(
            ExtensionContext.class.getClassLoader(),
            new Class<?>[] {ExtensionContext.class},
            (self, method, arguments) -> Optional.empty());

    @TempDir
    Path folder;

    private static Sample reef() {
        return Sample.of("reef", "1.0.0");
    }

    private ModUnderTest of(ModJar mod) {
        return ModUnderTest.of(mod.build(folder)).platform(builder -> builder.expose("dev.underway.fixtures.game"));
    }

    /** As JUnit runs a test, so that one which must fail can be looked at. */
    private static void run(ModUnderTest mod, Consumer<ModUnderTest> test) throws IOException {
        try {
            mod.beforeEach(PASSING);
            test.accept(mod);
        } finally {
            mod.afterEach(PASSING);
        }
    }

    private AbstractThrowableAssert<?, ?> fails(Sample mod, Consumer<ModUnderTest> test) {
        ModUnderTest extension = of(mod.jar());
        return assertThatThrownBy(() -> run(extension, test)).isInstanceOf(AssertionError.class);
    }

    private static List<String> casts(ModUnderTest mod) {
        return mod.underway().extensionPoint(Spell.class).all().stream()
                .map(spell -> spell.call(Spell::cast, "!"))
                .toList();
    }

    @Test
    void aGoodModIsReallySwappedMigratedAndRemoved() throws IOException {
        Notes.take();
        Path sonar = ModJar.of("sonar", "1.0.0")
                .exported()
                .source("public class Sonar {}")
                .build(folder);
        Path next = Sample.of("reef", "2.0.0")
                .migration(2, "data.with(\"n\", -data.whole(\"n\"))")
                .jar()
                .build(folder);
        ModUnderTest reef = of(reef().activate("Notes.add(\"started\");")
                        .member("mod.sonar.Sonar sonar;")
                        .jar()
                        .against(sonar))
                .needing(sonar);
        run(reef, mod -> {
            mod.tick(5);
            mod.assertSwapsCleanly(() -> casts(mod));
            assertThat(Notes.take()).containsExactly("started", "started");
            mod.swapTo(next);
            assertThat(mod.state("count").whole("n")).isEqualTo(-125);
            mod.assertUnloads();
            assertThat(casts(mod)).isEmpty();
        });
    }

    @Test
    void aFolderOfSourceIsCompiled() throws IOException {
        Path reef = Files.createDirectories(folder.resolve("reef/src")).getParent();
        Files.writeString(reef.resolve("mod.json"), "{\"id\": \"reef\", \"version\": \"1.0.0\"}");
        Files.copy(Path.of("src/main/java/com/example/tally/Tally.java"), reef.resolve("src/Tally.java"));
        run(ModUnderTest.of(reef), mod -> {
            mod.tick(60);
            mod.assertSwapsCleanly();
            assertThat(mod.state("played").whole("seconds")).isEqualTo(3);
            mod.assertUnloads();
        });
    }

    @Test
    void anArmIsSwappedWhileItIsFittedInTrench() throws IOException {
        run(ModUnderTest.of(GAME.resolve("examples/drill-arm-2.jar")).inGame(GAME), mod -> {
            assertThat(mod.game().spawn(Id.of("drill-arm:drill"))).isNotEmpty();
            mod.tick(30);
            assertThat(mod.underway().platform().now()).isEqualTo(30);
            mod.assertSwapsCleanly();
            mod.assertUnloads();
        });
    }

    @Test
    void aModThatDoesNotStartFailsWithThePlatformsMessage() {
        fails(reef().activate("fail(\"no\");"), mod -> {}).hasMessageContaining("reef 1.0.0 was not installed.");
    }

    @Test
    void stateThatASwapResetsFails() {
        fails(reef().onStart("count.set(new Count(0));"), mod -> {
                    mod.tick(5);
                    mod.assertSwapsCleanly();
                })
                .hasMessage("reef does not swap cleanly.\n  state/reef/count/1/0/n was 5, and is now 0.");
    }

    @Test
    void stateInAPlainFieldFailsWhenTheTestObservesIt() {
        fails(reef().member("int seen;").eachTick("seen++;").cast("if (true) return \"seen \" + seen;"), mod -> {
                    mod.tick(5);
                    mod.assertSwapsCleanly(() -> casts(mod));
                })
                .hasMessageContaining("What the test observes was [seen 5], and is now [seen 0].");
    }

    @Test
    void aFaultSoonAfterTheSwapFails() {
        Sample forgetful = reef().member("String name;")
                .onStart("if (mod.now() == 0) name = \"eel\";")
                .activate("mod.every(Ticks.of(100), () -> name.length());");
        fails(forgetful, mod -> {
                    mod.tick(101);
                    mod.assertSwapsCleanly();
                })
                .hasMessageContainingAll("does not swap cleanly", "NullPointerException", "Main.java:");
    }

    @Test
    void aFaultInTheGamesLoopFailsTheTickUnlessTheTestTakesIt() throws IOException {
        ModUnderTest reef = of(reef().cast("fail(\"fizzle\");").jar())
                .eachTick(game -> game.extensionPoint(Spell.class).forEach(Spell::cast));
        run(reef, mod -> {
            assertThatThrownBy(() -> mod.tick(1)).hasMessageContainingAll("by tick 1", "fizzle");
            casts(mod);
            assertThat(mod.takeErrors()).singleElement().asString().contains("Fault 2 of reef 1.0.0");
        });
    }

    @Test
    void aThrowOnTheWayOutFailsEvenATestThatAssertsNothing() {
        fails(reef().deactivate("fail(\"stuck\");"), ModUnderTest::assertUnloads)
                .hasMessageContainingAll("reef does not unload.", "@Deactivate threw", "stuck");
        fails(reef().deactivate("fail(\"stuck\");"), mod -> {}).hasMessageContainingAll("stuck", "underway.log");
    }

    @Test
    void aThreadThatOutlivesTheModFailsBothAssertions() {
        Sample busy = reef().activate("""
                new Thread(() -> { try { Notes.await("enough"); } catch (InterruptedException e) {} }, "worker").start();""");
        try {
            fails(busy, mod -> {
                        assertThatThrownBy(mod::assertSwapsCleanly).hasMessageContaining("still in memory");
                        mod.assertUnloads();
                    })
                    .hasMessageContainingAll("reef does not unload.", "1.0.0 is still in memory", "'worker'");
        } finally {
            Notes.add("enough");
        }
    }

    @Test
    void wrongUseIsExplained() {
        assertThatThrownBy(() -> ModUnderTest.ofProject().tick(1)).hasMessageContaining("@RegisterExtension");
        assertThatThrownBy(() -> run(ModUnderTest.ofProject().inGame(folder), mod -> {}))
                .hasMessageContaining("is not a game");
        assertThatThrownBy(() -> run(ModUnderTest.ofProject(), mod -> mod.state("plaid")))
                .hasMessageContaining("tally has not set a state 'plaid'");
    }
}
