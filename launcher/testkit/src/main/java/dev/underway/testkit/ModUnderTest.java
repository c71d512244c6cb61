package dev.underway.testkit;

import dev.underway.api.host.Game;
import dev.underway.api.state.Data;
import dev.underway.embed.Underway;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.jar.JarFile;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Starts a platform on a new home folder for each test, with the mod installed. A fault of any mod, or any other error
 * in the log, fails the test. Use it from the test's thread, in a field marked {@code @RegisterExtension}.
 */
public final class ModUnderTest implements BeforeEachCallback, AfterEachCallback {
    private final Supplier<Path> mod;
    private final SetUp setUp = new SetUp();
    private @Nullable Trial trial;

    private ModUnderTest(Supplier<Path> mod) {
        this.mod = mod;
    }

    /** The mod in a jar, a zip or a folder. */
    public static ModUnderTest of(Path mod) {
        return new ModUnderTest(() -> mod);
    }

    /** The mod that this Maven project builds: {@code target/classes}, with the manifest from {@code bnd-process}. */
    public static ModUnderTest ofProject() {
        return new ModUnderTest(() -> project(Path.of(System.getProperty("basedir", ""), "target", "classes")));
    }

    /** Installs the mods that it needs first. */
    public ModUnderTest needing(Path... mods) {
        setUp.needed.addAll(List.of(mods));
        return this;
    }

    /** Sets the platform up as the game does, for one by exposing its packages. The whole kit is started anyway. */
    public ModUnderTest platform(Consumer<Underway.Builder> change) {
        setUp.platform = setUp.platform.andThen(change);
        return this;
    }

    /** What the game does in each tick, after the platform's part. It is not called under {@link #inGame}. */
    public ModUnderTest eachTick(Consumer<Underway> update) {
        setUp.update = setUp.update.andThen(update);
        return this;
    }

    /** Runs the game in a distribution's {@code game} folder, paused, with the mods that come with it. */
    public ModUnderTest inGame(Path folder) {
        setUp.game = folder;
        return this;
    }

    public String id() {
        return trial().id();
    }

    public Underway underway() {
        return trial().host().underway();
    }

    /** The game that {@link #inGame} runs. */
    public Game game() {
        return trial().host().game();
    }

    public void tick(int ticks) {
        trial().tick(ticks);
    }

    /** The record that the mod declared for itself under this name. It must have been set. */
    public Data state(String name) {
        return trial().state(name);
    }

    /** The errors logged since the last call, for a test that expects some. They no longer fail it. */
    public List<String> takeErrors() {
        return trial().host().takeErrors();
    }

    /**
     * Swaps the mod for a new copy of itself. Asserts that state, timers, entities and content are as they were, that
     * 120 more ticks bring no fault, and that the old copy's class loader is collected.
     */
    public void assertSwapsCleanly() {
        assertSwapsCleanly(() -> "");
    }

    /** The same, and that the game sees an equal value before and after. This finds state that is in a plain field. */
    public void assertSwapsCleanly(Supplier<?> observation) {
        trial().assertSwapsCleanly(observation);
    }

    /** Swaps in another version, for one to test a migration. The other methods then apply to that version. */
    public void swapTo(Path version) {
        trial().swapTo(version);
    }

    /** Removes the mod, and asserts that it stops without an error and that all its class loaders are collected. */
    public void assertUnloads() {
        trial().assertUnloads();
    }

    @Override
    public void beforeEach(ExtensionContext context) throws IOException {
        Path file = mod.get();
        trial = new Trial(Host.start(setUp), file);
        trial.install(setUp.needed);
    }

    @Override
    public void afterEach(ExtensionContext context) throws IOException {
        Trial ended = trial;
        trial = null;
        if (ended != null) {
            ended.host().finish(context.getExecutionException().orElse(null));
        }
    }

    private Trial trial() {
        if (trial == null) {
            throw new IllegalStateException(
                    "The platform runs only during a test. Keep ModUnderTest in a field marked @RegisterExtension.");
        }
        return trial;
    }

    private static Path project(Path classes) {
        if (!Files.exists(classes.resolve(JarFile.MANIFEST_NAME))) {
            throw new IllegalStateException(classes.toAbsolutePath() + " has no " + JarFile.MANIFEST_NAME + ".\n"
                    + "  Give bnd-maven-plugin the goal bnd-process, and run: mvn process-classes");
        }
        return classes;
    }
}
