package dev.underway.itests.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.underway.api.host.Settings;
import dev.underway.api.mods.Change;
import dev.underway.api.mods.ModState;
import dev.underway.embed.Underway;
import dev.underway.fixtures.ModJar;
import dev.underway.fixtures.Sample;
import dev.underway.fixtures.game.Notes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;

class AllowListIT extends OnPlatform {
    private static final String DELETE = "new java.io.File(\"none\").delete();";
    private static final String REFUSAL = "calls java.io.File.delete().";

    @Override
    Settings settings(Settings defaults) {
        return defaults.allowedPackages(List.of(
                "java.lang",
                "!java.lang.ProcessBuilder",
                "!java.lang.Thread.start",
                "java.util.*",
                "!java.util.zip",
                "java.io.PrintStream.println",
                "dev.underway.fixtures.game"));
    }

    private static ModJar spy(String statements) {
        return ModJar.of("spy", "1.0.0")
                .source("@Component public class Spy { static { Notes.add(\"ran\"); } void m() throws Exception {\n"
                        + statements + " } }");
    }

    @Test
    void theRefusalNamesTheClassAndEachUseBeforeAnyCodeRuns() {
        assertThat(rig.refused(spy(DELETE + "\njava.util.concurrent.Callable<?> c = java.net.Socket::new;")))
                .isEqualTo("""
                        spy 1.0.0 was not installed.
                          It uses what this game does not allow:
                            mod.spy.Spy (Spy.java:2) calls new java.io.File(String).
                            mod.spy.Spy (Spy.java:2) calls java.io.File.delete().
                            mod.spy.Spy (Spy.java:3) calls new java.net.Socket().
                          Ask its author to do without that, or whoever runs the game to allow it.""");
        assertThat(Notes.take()).isEmpty();
    }

    @Test
    void theMostSpecificEntryDecides() {
        rig.install(
                spy("System.out.println(new java.util.concurrent.atomic.AtomicInteger()); new Thread().getName();"));
        assertThat(rig.refused(spy("""
                        System.out.close();
                        new java.util.zip.CRC32();
                        ProcessBuilder.Redirect.INHERIT.toString();
                        new Thread() { void go() { start(); } };
                        java.lang.reflect.Modifier.isFinal(0);
                        com.example.sea.Sea.depth(1.0);
                        Object type = java.nio.file.Path.class;""")))
                .contains(
                        "PrintStream.close()",
                        "new java.util.zip.CRC32()",
                        "reads java.lang.ProcessBuilder$Redirect.INHERIT",
                        "mod.spy.Spy$1 (Spy.java:5) calls java.lang.Thread.start()",
                        "Modifier.isFinal(int)",
                        "Sea.depth(double)",
                        "uses java.nio.file.Path.");
    }

    @Test
    void whatTheCompilerEmitsAndWhatModsBringNeedNoListing() {
        restart(settings -> settings.allowedPackages(List.of()));
        Path sonar = rig.build(ModJar.of("sonar", "1.0.0").exported().source("public interface Sonar { int ping(); }"));
        Path absent = rig.build(ModJar.of("absent", "1.0.0").exported().source("public class Absent {}"));
        rig.install(sonar);
        rig.install(ModJar.of("reef", "1.0.0")
                .against(sonar)
                .against(absent)
                .header("Import-Package", "mod.absent;resolution:=optional,*")
                .source("""
                        @Component public class Reef {
                          record Fish(String name, int size) {}
                          enum Tide { IN, OUT }
                          @interface Config { int size() default 1; }
                          class Net implements AutoCloseable { public void close() {} }
                          @Activate @Deprecated public Reef(@Reference Mod handle, Config config) {
                            mod.sonar.Sonar sonar = config::size;
                            Integer boxed = sonar.ping();
                            assert boxed > 0 : "size " + boxed;
                            try (Net net = this.new Net()) {
                              int n = switch (Tide.values()[0]) { case IN -> 1; case OUT -> 2; };
                              switch (new Fish("eel", n).toString()) { case "eel" -> n++; default -> n--; }
                            }
                            handle.every(Ticks.of(1), () -> handle.log().info("tick " + handle.now()));
                          }
                          void all(Iterable<Fish> school) { for (Fish fish : school) { new mod.absent.Absent(); } }
                        }"""));
        assertThat(rig.refused(spy("Math.abs(1);"))).contains("calls java.lang.Math.abs(int).");
    }

    @Test
    void itHoldsAtStartUpAndForEnableAndRollback() {
        restart(settings -> settings);
        rig.install(Sample.of("reef", "1.0.0").member("void m() {" + DELETE + "}"));
        rig.install(Sample.of("reef", "2.0.0"));
        rig.install(spy(DELETE));
        Notes.take();

        restart(this::settings);
        assertThat(rig.stateOf("spy")).isEqualTo(ModState.FAILED);
        assertThat(rig.mods().why("spy")).contains(REFUSAL);
        assertThat(rig.refused(Change.enable("spy"))).contains(REFUSAL);
        assertThat(rig.refused(Change.rollback("reef"))).contains(REFUSAL);
        assertThat(rig.casts()).containsExactly("reef 2.0.0 0");
        assertThat(Notes.take()).isEmpty();
    }

    @Test
    void itHoldsForEmbeddedJarsDynamicImportsAndClassesThatCannotBeRead() throws IOException {
        String name = "mod/spy/Spy.class";
        byte[] spy = entries(rig.build(spy(DELETE + "com.example.sea.Sea.depth(1.0);")))
                .get(name);
        byte[] manifest = manifest("spy", "Bundle-ClassPath: .,lib/a.jar", "DynamicImport-Package: *");
        byte[] library = Files.readAllBytes(jar(Map.of(name, spy)));
        assertThat(rig.refused(Change.install(jar(Map.of(MANIFEST, manifest, "lib/a.jar", library)))))
                .contains("mod.spy.Spy (Spy.java:2 in lib/a.jar) " + REFUSAL, "Sea.depth(double)");
        assertThat(rig.refused(Change.install(jar(Map.of(MANIFEST, manifest, name, Arrays.copyOf(spy, 40))))))
                .contains(name + " cannot be read, so what it uses is not known.");
    }

    @Test
    void aBundleThatFelixStartsIsActivatedAndThenRefused() throws BundleException {
        Path jar = rig.build(spy(DELETE));
        Bundle bundle = FrameworkUtil.getBundle(rig.mods().getClass())
                .getBundleContext()
                .installBundle(jar.toUri().toString());
        bundle.start();
        rig.tickUntil(() -> bundle.getState() == Bundle.UNINSTALLED);
        rig.mods().settle();
        assertThat(rig.mods().history()).anyMatch(outcome -> outcome.message().contains(REFUSAL));
        assertThat(rig.mods().list()).noneMatch(mod -> mod.state() == ModState.ACTIVE);
        assertThat(Notes.take()).containsExactly("ran");
    }

    @Test
    void anEntryThatCanMatchNothingIsRefused() {
        for (String entry : List.of("", "java/util", "java.util.", "java.*.zip", "java.util, java.io", "!")) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Settings.at(folder).allowedPackages(List.of(entry)))
                    .withMessageContaining("'" + entry + "'");
        }
        assertThat(Settings.at(folder)
                        .allowedPackages(List.of(" java.util.* ", "*"))
                        .allowedPackages())
                .contains(List.of("java.util.*", "*"));
    }

    @Test
    void theBuildersListAddsTheExposedPackages() {
        Path home = folder.resolve("other");
        Underway.Builder builder =
                Underway.at(home).expose("com.example.sea").allow("java.lang", "java.util.*", "!java.lang.System.exit");
        try (Underway game = builder.expose("dev.underway.fixtures.game;version=1.0.0")
                .allow("!com.example.sea")
                .start()) {
            assertThat(game.install(rig.build(
                                    spy("System.exit(Math.abs(1)); com.example.sea.Sea.depth(1.0);" + DELETE)))
                            .message())
                    .contains("System.exit(int)", "Sea.depth(double)", REFUSAL)
                    .doesNotContain("Notes", "Math");
        }
    }
}
