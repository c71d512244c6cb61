package dev.underway.itests.loading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.underway.api.host.Workbench;
import dev.underway.api.mods.Change;
import dev.underway.api.mods.Notice;
import dev.underway.fixtures.ModFolder;
import dev.underway.fixtures.ModJar;
import dev.underway.fixtures.Sample;
import dev.underway.fixtures.game.Notes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SourceModsIT extends InHome {
    private static ModFolder sonar(String version, String members) {
        return ModFolder.of("sonar", version)
                .with("exports", "['mod.sonar']")
                .source("public class Ping { " + members + " }");
    }

    private static ModFolder user(String key, String expression) {
        return ModFolder.of("reef", "1.0.0")
                .with(key, "{ 'sonar': '*' }")
                .source("@Component public class Main implements Spell { public String cast() { try { return "
                        + expression + "; } catch (NoClassDefFoundError absent) { return \"alone\"; } } }");
    }

    private List<Path> built() throws IOException {
        try (Stream<Path> files = Files.list(home.resolve("store/built"))) {
            return files.toList();
        }
    }

    @Test
    void anEditIsSwappedInWithTheStateAndLeavesNoLoader() {
        put("reef", Sample.of("reef", "1.0.0-beta.1+7").folder());
        assertThat(rescan()).isEqualTo("reef 1.0.0-beta.1+7 was installed.");
        rig.tick(3);
        put(
                "reef",
                Sample.of("reef", "1.0.0-beta.1+7")
                        .onStart("trace(mod.version());")
                        .folder());
        assertThat(rescan()).isEqualTo("reef 1.0.0-beta.1+7 was swapped for another build of 1.0.0-beta.1+7.");
        assertThat(rig.traces()).containsExactly("1.0.0-beta.1+7");
        assertThat(rig.casts()).containsExactly("reef 1.0.0-beta.1+7 3");
        assertThat(rig.mods().leaks()).isEmpty();
        restart();
        assertThat(listing()).containsExactly("reef 1.0.0-beta.1+7 active");
    }

    @Test
    void aCompileErrorNamesItsLineEverywhereAndTheOldVersionRunsOn() throws IOException {
        put("reef", Sample.of("reef", "1.0.0").folder());
        rescan();
        rig.notices();
        put("reef", Sample.of("reef", "1.1.0").folder().source("class Eel {\n  int a = speed;\n  int b = \"\";\n}"));
        assertThat(failedRescan())
                .startsWith("reef 1.1.0 was not installed; reef 1.0.0 is still running.\n")
                .contains("src/Eel.java:2: cannot find symbol", "speed", "\n  src/Eel.java:3: incompatible types");
        assertThat(rig.notices())
                .singleElement()
                .extracting(Notice::text)
                .asString()
                .contains("Eel.java:2");
        assertThat(rig.mods().why("reef")).contains("is active", "Eel.java:2");

        restart();
        assertThat(rig.casts()).containsExactly("reef 1.0.0 0");
        awaitConsole("Eel.java:2");
        stop();
        assertThat(Files.readString(home.resolve("logs/underway.log"))).contains("Eel.java:2");
    }

    @Test
    void aNewModThatDoesNotCompileIsListedUntilItDoes() {
        put("reef", ModFolder.of("reef", "1.0.0").source("class Main {"));
        assertThat(failedRescan()).startsWith("reef 1.0.0 failed to start. It does not compile: src/Main.java:1");
        assertThat(failedRescan()).contains("Main.java:1");
        assertThat(listing()).containsExactly("reef 1.0.0 failed");
        put("reef", Sample.of("reef", "1.0.0").folder());
        rescan();
        assertThat(rig.casts()).containsExactly("reef 1.0.0 0");
    }

    @Test
    void unchangedSourceIsNotCompiledAgainAndADamagedBuildIs() throws IOException {
        put("reef", Sample.of("reef", "1.0.0").folder());
        rescan();
        Path bundle = built().get(0);
        Files.setLastModifiedTime(bundle, FileTime.fromMillis(0));
        Files.move(mods.resolve("reef"), mods.resolve("renamed"));
        restart();
        assertThat(built()).containsExactly(bundle);
        assertThat(Files.getLastModifiedTime(bundle).toMillis()).isZero();

        Files.writeString(bundle, "rot");
        restart();
        assertThat(rig.casts()).containsExactly("reef 1.0.0 0");
    }

    @Test
    void aDependentIsCompiledAgainAgainstEachVersionOfWhatItNeeds() {
        put("reef", user("depends", "mod.sonar.Ping.SOUND + mod.sonar.Ping.echo()"));
        put(
                "sonar",
                sonar("1.0.0", "public static final String SOUND = \"ping\"; public static int echo() { return 1; }"));
        rescan();
        assertThat(rig.casts()).containsExactly("ping1");
        put(
                "sonar",
                sonar("2.0.0", "public static final String SOUND = \"pong\"; public static long echo() { return 2; }"));
        rescan();
        assertThat(rig.casts()).containsExactly("pong2");

        put("sonar", sonar("3.0.0", ""));
        assertThat(failedRescan()).contains("sonar 3.0.0 was not installed", "reef 1.0.0", "Main.java:1");
        assertThat(rig.casts()).containsExactly("pong2");
        put("reef", user("depends", "new mod.sonar.Ping().getClass().getName()"));
        rescan();
        assertThat(listing()).containsExactly("reef 1.0.0 active", "sonar 3.0.0 active");
    }

    @Test
    void aModRunsWithAndWithoutAnOptionalOne() throws IOException {
        ModFolder sonar = sonar("1.0.0", "public static String echo() { return \"together\"; }");
        put("reef", user("optional", "mod.sonar.Ping.echo()"));
        assertThat(failedRescan()).contains("If it uses the classes of sonar, install that to compile it");
        put("sonar", sonar);
        rescan();
        assertThat(rig.casts()).containsExactly("together");
        delete(mods.resolve("sonar"));
        rescan();
        assertThat(rig.casts()).containsExactly("alone");
        put("sonar", sonar);
        rescan();
        assertThat(rig.casts()).containsExactly("together");
    }

    @Test
    void whatAModDoesNotExportIsNotForOthers() {
        put("sonar", ModFolder.of("sonar", "1.0.0").source("public class Ping {}"));
        put("reef", user("depends", "new mod.sonar.Ping().toString()"));
        put(
                "kelp",
                ModFolder.of("kelp", "1.0.0").with("exports", "['mod.klep']").source("class Leaf {}"));
        assertThat(failedRescan())
                .contains(
                        "mod.sonar, which is not among the \"exports\" of sonar", "has mod.klep among its \"exports\"");
    }

    @Test
    void twoModsEachUseTheirOwnVersionOfOneLibrary() throws IOException {
        for (String version : List.of("1", "2")) {
            Path library = rig.build(ModJar.of("json", version).source("""
                    public class Json {
                      public static String version() { return javax.xml.namespace.QName.valueOf("%s").toString(); }
                    }""".formatted(version)));
            put(
                    "m" + version,
                    ModFolder.of("m" + version, "1.0.0")
                            .file("lib/json (" + version + ").jar", Files.readAllBytes(library))
                            .source(
                                    "@Component public class Main implements Spell { public String cast() { return mod.json.Json.version(); } }"));
        }
        rescan();
        assertThat(rig.casts()).containsExactly("1", "2");
        put("m1/lib/json (1).jar", new byte[] {1, 2, 3});
        assertThat(failedRescan()).contains("lib/json (1).jar is damaged");
    }

    @Test
    void aFirstAttemptWithNoPackageWorksAndSoDoesStopFirstAsAnAnnotation() {
        String source = """
                @dev.underway.api.StopFirst @org.osgi.service.component.annotations.Component(immediate = true)
                public class Hello {
                  @org.osgi.service.component.annotations.Activate void up() { dev.underway.fixtures.game.Notes.add("up"); }
                  @org.osgi.service.component.annotations.Deactivate void down() { dev.underway.fixtures.game.Notes.add("down"); }
                }""";
        put("hello", ModFolder.of("hello", "1.0.0").file("src/Hello.java", source));
        rescan();
        put("hello", ModFolder.of("hello", "1.0.1"));
        rescan();
        assertThat(Notes.take()).containsExactly("up", "down", "up");
    }

    @Test
    void aFileIsFoundInAnyLetterCaseAndWithBackslashes() {
        put(
                "reef",
                Sample.of("reef", "1.0.0")
                        .member("""
                        String read(String path) {
                          try (var in = mod.open(path)) { return new String(in.readAllBytes(), "UTF-8"); }
                          catch (java.io.IOException e) { return e.getMessage(); }
                        }""")
                        .onStart("trace(read(\"ASSETS\\\\fish\\\\Eel.TXT\")); trace(read(\"assets/../mod.json\"));")
                        .folder()
                        .file("Assets/Fish/eel.txt", "Muräne"));
        rescan();
        assertThat(rig.traces())
                .containsExactly(
                        "Muräne", "assets/../mod.json: it is not in reef 1.0.0; add the file, or correct the path");
    }

    @Test
    void packGivesTheSameJarEachTimeAndItNeedsNoCompiler() throws IOException {
        Path sonar = elsewhere(sonar("1.0.0", "public static String echo() { return \"packed\"; }"));
        ModFolder reef = user("depends", "mod.sonar.Ping.echo()");
        Workbench bench = rig.platform().workbench();
        Path source = elsewhere(reef);
        assertThatThrownBy(() -> bench.pack(source, List.of(), folder)).hasMessageContaining("It needs sonar");
        Path jar = bench.pack(source, List.of(sonar), folder);
        assertThat(jar).hasFileName("reef-1.0.0.jar");

        home = folder.resolve("another home");
        restart();
        assertThat(rig.platform().workbench().pack(elsewhere(reef), List.of(sonar), folder.resolve("again.jar")))
                .hasSameBinaryContentAs(jar);
        assertThat(rig.refused(Change.install(jar))).contains("It needs sonar, which is not installed");
        rig.install(jar, sonar);
        assertThat(rig.casts()).containsExactly("packed");
        assertThat(built()).hasSize(1);
    }
}
