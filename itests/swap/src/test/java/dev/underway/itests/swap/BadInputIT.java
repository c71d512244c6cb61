package dev.underway.itests.swap;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.api.mods.Change;
import dev.underway.fixtures.ModJar;
import dev.underway.fixtures.Sample;
import dev.underway.fixtures.game.Notes;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import org.junit.Before;
import org.junit.Test;

/** Each input is explained in a player's words, and the game goes on with what it had. */
public class BadInputIT extends OnFelix {
    private static final String KEPT = "reef 2.0.0 was not installed; reef 1.0.0 is still running.\n";

    private Path good;

    @Before
    public void play() {
        restart(settings -> settings.startTimeout(Duration.ofSeconds(3)));
        good = rig.build(Sample.of("reef", "1.0.0"));
        rig.install(good);
        rig.tick(3);
    }

    private String refusal(Path file) {
        String message = rig.refused(Change.install(file));
        rig.tick(1);
        assertThat(rig.casts()).containsExactly("reef 1.0.0 " + rig.platform().now());
        assertThat(message)
                .doesNotContain("osgi.wiring", "\tat ", "java.lang.Illegal")
                .hasLineCount(3);
        return message;
    }

    private String refusal(Sample mod) {
        return refusal(rig.build(mod));
    }

    private Path file(byte[] bytes) throws IOException {
        return Files.write(folder.newFolder().toPath().resolve("reef 2.jar"), bytes);
    }

    @Test
    public void aFileThatIsNoJar() throws IOException {
        assertThat(refusal(file("<html>Not found</html>".getBytes(StandardCharsets.UTF_8))))
                .contains("reef 2.jar is not a jar or a zip", "download it again");
        assertThat(refusal(file(new byte[0]))).contains("reef 2.jar is empty");
        assertThat(refusal(home.resolve("absent.jar"))).contains("absent.jar does not exist");
    }

    @Test
    public void aJarCutAtAnyLength() throws IOException {
        byte[] whole = Files.readAllBytes(good);
        for (int length = 2; length < whole.length; length += 97) {
            assertThat(refusal(file(Arrays.copyOf(whole, length)))).contains("reef 2.jar is cut short", "again");
        }
    }

    @Test
    public void aJarWithAChangedByte() throws IOException {
        byte[] bytes = Files.readAllBytes(good);
        bytes[new String(bytes, StandardCharsets.ISO_8859_1).indexOf("Main.class") + 200] ^= 1;
        assertThat(refusal(file(bytes))).contains("reef 2.jar", "damaged");
    }

    @Test
    public void aMissingImport() {
        Path sonar = rig.build(ModJar.of("sonar", "2.0.0").exported().source("public class Ping {}"));
        assertThat(refusal(rig.build(Sample.of("reef", "2.0.0")
                        .member("public mod.sonar.Ping ping;")
                        .jar()
                        .against(sonar))))
                .startsWith(KEPT)
                .contains(
                        "the package mod.sonar (2.0.0 or later, before 3.0.0)", "mod:install OTHER.jar reef-2.0.0.jar");
    }

    @Test
    public void aModForANewerJava() {
        assertThat(refusal(rig.build(Sample.of("reef", "2.0.0")
                        .jar()
                        .header("-noee", "true")
                        .header("Require-Capability", "osgi.ee;filter:=\"(&(osgi.ee=JavaSE)(version=99))\""))))
                .contains("It needs Java 99");
    }

    @Test
    public void aComponentThatCannotBeSatisfied() {
        assertThat(refusal(Sample.of("reef", "2.0.0").reference("java.time.Clock clock")))
                .startsWith(KEPT)
                .contains("the service java.time.Clock");
    }

    @Test
    public void aModCannotGetTheGamesOwnHandle() {
        assertThat(refusal(Sample.of("reef", "2.0.0").reference("dev.underway.api.host.Platform platform")))
                .contains("the service dev.underway.api.host.Platform");
    }

    @Test
    public void anActivateThatThrows() {
        assertThat(refusal(Sample.of("reef", "2.0.0").activate("fail(\"no coral\");")))
                .startsWith(KEPT)
                .contains("component Main threw IllegalStateException: no coral (Main.java:");
        assertThat(rig.mods().leaks()).isEmpty();
    }

    @Test
    public void aStaticInitialiserThatThrows() {
        assertThat(refusal(Sample.of("reef", "2.0.0").member("static String name = fail(\"too early\");")))
                .startsWith(KEPT)
                .contains("too early");
    }

    @Test
    public void anActivateThatNeverReturnsAndIgnoresInterrupts() {
        assertThat(
                        refusal(
                                Sample.of("reef", "2.0.0")
                                        .activate(
                                                "while (!Notes.has(\"go\")) try { Notes.await(\"go\"); } catch (InterruptedException e) {}")))
                .startsWith(KEPT)
                .contains("did not return within 3000 ms", "mod.async");
        rig.install(Sample.of("reef", "3.0.0"));
        assertThat(rig.casts()).containsExactly("reef 3.0.0 4");

        Notes.add("go");
        rig.tickUntil(() -> bundlesOf("reef").size() == 1);
        assertThat(rig.casts()).containsExactly("reef 3.0.0 " + rig.platform().now());
    }

    @Test
    public void aMigrationThatThrows() {
        assertThat(refusal(Sample.of("reef", "2.0.0").migration(2, "fail(\"lost the map\")")))
                .startsWith(KEPT)
                .contains("state 'count' could not be migrated from version 1 to 2", "lost the map");
    }

    @Test
    public void stateThatCannotBeKept() {
        assertThat(refusal(Sample.of("reef", "2.0.0")
                        .member("record Odd(Thread thread) {}")
                        .activate("mod.state(StateSpec.of(\"odd\", new Odd(Thread.currentThread())));")))
                .contains("Odd.thread");
    }

    @Test
    public void aModsTextCannotMoveTheCursor() {
        assertThat(refusal(Sample.of("reef", "2.0.0").activate("fail((char) 27 + \"[2J\");")))
                .contains("\\u001b[2J");
    }
}
