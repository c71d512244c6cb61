package dev.underway.itests.checks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.api.mods.Change;
import dev.underway.api.mods.Reach;
import dev.underway.fixtures.ModJar;
import dev.underway.fixtures.Sample;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ReachIT extends OnPlatform {
    @Test
    void eachKindIsListedWithTheClassAndTheUseAlsoWhileTheModIsOff() {
        rig.install(ModJar.of("spy", "1.0.0").source("""
                class Spy {
                  void never(java.nio.file.Path path, java.net.URL url) throws Exception {
                    System.exit(1);
                    java.nio.file.Files.delete(path);
                    java.nio.file.Files.delete(path);
                    new java.io.PrintWriter("notes");
                    java.util.concurrent.Callable<?> later = url::openStream;
                    Runtime.getRuntime().exec("true", null, null);
                    Class.forName(url.getPath());
                    System.loadLibrary("fast");
                  }
                  native int fast();
                }"""));
        rig.done(Change.disable("spy"));
        assertThat(rig.mods().reach("spy"))
                .allMatch(reach -> reach.className().equals("mod.spy.Spy"))
                .map(reach -> reach.kind() + " " + reach.place() + " " + reach.use())
                .containsExactly(
                        "FILES Spy.java:4 calls java.nio.file.Files.delete(Path)",
                        "FILES Spy.java:6 calls new java.io.PrintWriter(String)",
                        "NETWORK Spy.java:7 calls java.net.URL.openStream()",
                        "PROCESSES Spy.java:8 calls java.lang.Runtime.exec(String, String[], File)",
                        "REFLECTION Spy.java:9 calls java.lang.Class.forName(String)",
                        "NATIVE_CODE Spy.java:10 calls java.lang.System.loadLibrary(String)",
                        "NATIVE_CODE Spy.java declares the native method mod.spy.Spy.fast()",
                        "EXIT Spy.java:3 calls java.lang.System.exit(int)");
    }

    @Test
    void ordinaryCodeReachesForNothing() {
        rig.install(Sample.of("reef", "1.0.0").member("""
                void m() throws Exception {
                  new java.io.PrintWriter(new java.io.StringWriter()).println(getClass().getName() + java.io.File.separator);
                  java.net.URI.create("a:b").getScheme();
                  Runtime.getRuntime().availableProcessors();
                }"""));
        assertThat(rig.mods().reach("reef")).isEmpty();
        assertThat(rig.mods().reach("not-installed")).isEmpty();
    }

    @Test
    void whatAnEmbeddedLibraryReachesForIsTheModsToo() throws IOException {
        byte[] manifest = manifest("reef", "Bundle-ClassPath: .,lib/io.jar");
        rig.install(jar(Map.of(MANIFEST, manifest, "lib/io.jar", Files.readAllBytes(library("commons-io")))));
        assertThat(rig.mods().reach("reef"))
                .allMatch(reach -> reach.place().endsWith(" in lib/io.jar"))
                .anyMatch(reach ->
                        reach.kind() == Reach.Kind.FILES && reach.className().equals("org.apache.commons.io.FileUtils"))
                .noneMatch(reach -> reach.kind() == Reach.Kind.EXIT);
    }

    @Test
    void sourceIsCompiledToBeLookedAtInACheckAndWhileItIsOff() throws IOException {
        Path reef = Files.createDirectories(folder.resolve("reef/src")).getParent();
        Files.writeString(reef.resolve("mod.json"), "{\"id\": \"reef\", \"version\": \"1.0.0\", \"enabled\": false}");
        Files.writeString(reef.resolve("src/Reef.java"), "package reef; class Reef { void m() { System.exit(1); } }");
        Reach exit = new Reach(Reach.Kind.EXIT, "reef.Reef", "calls java.lang.System.exit(int)", "Reef.java:1");
        assertThat(underway.platform().workbench().check(List.of(reef)))
                .singleElement()
                .satisfies(checked -> assertThat(checked.reach()).containsExactly(exit));
        rig.install(reef);
        assertThat(rig.mods().reach("reef")).containsExactly(exit);
        rig.done(Change.enable("reef"));
        assertThat(rig.mods().reach("reef")).containsExactly(exit);
    }
}
