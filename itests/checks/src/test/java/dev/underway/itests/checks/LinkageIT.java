package dev.underway.itests.checks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.api.mods.Change;
import dev.underway.api.mods.ModInfo;
import dev.underway.api.mods.ModState;
import dev.underway.fixtures.ModJar;
import dev.underway.fixtures.Sample;
import dev.underway.fixtures.game.Notes;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LinkageIT extends OnPlatform {
    private static final String OLD_CALL = "com.example.sea.Sea.depth(1);";
    private static final String GONE =
            "calls com.example.sea.Sea.depth(int), which this version of the game does not have.";
    private static final String IMPORT_SEA = "Import-Package: com.example.sea";
    private static final String DIVER = "mod/diver/Diver.class";

    private ModJar forTheOldGame(ModJar mod) {
        Path game = rig.build(ModJar.of("game-api", "0.0.0")
                .source("package com.example.sea; public class Sea { public static int depth(int x) { return x; } }")
                .source("package com.example.sea; public class Spell {}"));
        return mod.against(game);
    }

    private byte[] diver(String statement) throws IOException {
        return entries(rig.build(forTheOldGame(ModJar.of("diver", "1.0.0"))
                        .source("@Component public class Diver { void dive() { " + statement + " } }")))
                .get(DIVER);
    }

    private String refused(Map<String, byte[]> entries) throws IOException {
        return rig.refused(Change.install(jar(entries)));
    }

    private static ModJar sonar(String version, String members) {
        return ModJar.of("sonar", version).exported().source("public class Sonar { " + members + " }");
    }

    @Test
    void whatTheGameNoLongerHasIsNamedBeforeAnyCodeRuns() {
        rig.install(Sample.of("reef", "1.0.0"));
        String message = rig.refused(forTheOldGame(ModJar.of("reef", "2.0.0")).source("""
                @Component public class Reef {
                  static { Notes.add("Reef was initialised"); }
                  void rarely() {
                    com.example.sea.Sea.depth(1);
                    com.example.sea.Sea.depth(2);
                    new com.example.sea.Spell();
                  }
                }"""));
        assertThat(message).isEqualTo("""
                reef 2.0.0 was not installed; reef 1.0.0 is still running.
                  It does not fit this version of the game:
                    Reef.java:4 (and 1 more place) %s The nearest is com.example.sea.Sea.depth(double).
                    Reef.java:6 uses com.example.sea.Spell, which this version of the game does not have. \
                The nearest is dev.underway.fixtures.game.Spell.
                  Use a version of reef that was made for this version of the game, or ask its author for one.\
                """.formatted(GONE));
        assertThat(Notes.take()).isEmpty();
        assertThat(rig.casts()).containsExactly("reef 1.0.0 0");
        assertThat(rig.mods().leaks()).isEmpty();
    }

    @Test
    void thePlatformAndItsFixedBundlesAreCheckedToo() {
        Path later = rig.build(ModJar.of("later", "1.0.0")
                .source("package dev.underway.api; public class Ticks { public static void hours(int n) {} }")
                .source("package org.osgi.util.promise; public class Promises { public static void soon() {} }"));
        assertThat(rig.refused(ModJar.of("reef", "1.0.0")
                        .against(later)
                        .header("Import-Package", "*;version=0")
                        .source("class Reef { void m() { Ticks.hours(1); org.osgi.util.promise.Promises.soon(); } }")))
                .contains("Ticks.hours(int), which this version of Underway does not have.")
                .contains("Promises.soon(), which this version of the game does not have.");
    }

    @Test
    void atStartUpOnlyTheModThatDoesNotFitIsLeftOutAndItStartsOnceItDoes() {
        Path fitting = rig.build(sonar("1.1.0", "public static void ping() {}"));
        Path reef = rig.build(Sample.of("reef", "1.0.0")
                .cast("Pinger.ping();")
                .jar()
                .source("class Pinger { static void ping() { mod.sonar.Sonar.ping(); } }")
                .against(fitting)
                .header("Import-Package", "mod.sonar;version=0,*"));
        List<Path> shipped = List.of(reef, rig.build(sonar("1.0.0", "")), rig.build(Sample.of("kelp", "1.0.0")));
        restart(settings -> settings.shippedMods(shipped));
        assertThat(rig.stateOf("reef")).isEqualTo(ModState.BLOCKED);
        assertThat(rig.mods().why("reef")).contains("Sonar.ping(), which sonar 1.0.0 does not have.");
        assertThat(rig.casts()).containsExactly("kelp 1.0.0 0");

        rig.install(fitting);
        assertThat(rig.casts()).containsExactly("kelp 1.0.0 0", "reef 1.0.0 0");
        assertThat(rig.mods().leaks()).isEmpty();
    }

    @Test
    void anOptionalImportIsCheckedOnlyWhileItIsThere() {
        Path sonar = rig.build(sonar("1.0.0", "public static void ping() {}"));
        Path reef = rig.build(ModJar.of("reef", "1.0.0")
                .against(sonar)
                .header("Import-Package", "mod.sonar;version=0;resolution:=optional,*")
                .source("@Component public class Reef { void m() { mod.sonar.Sonar.ping(); } }")
                .source("class Echo extends mod.sonar.Sonar { void m() { ping(); } }"));
        rig.install(reef);
        rig.done(Change.remove("reef"));
        rig.install(sonar("2.0.0", ""));
        assertThat(rig.refused(Change.install(reef))).contains("which sonar 2.0.0 does not have");
    }

    @Test
    void requiredBundlesAndFragmentsAreFollowed() throws IOException {
        Path sonar = rig.build(sonar("1.0.0", "public static void ping() {} public static void pong() {}"));
        byte[] user = entries(rig.build(ModJar.of("diver", "1.0.0")
                        .against(sonar)
                        .source("class Diver { void m() { mod.sonar.Sonar.ping();\nmod.sonar.Sonar.pong(); } }")))
                .get(DIVER);
        rig.install(sonar("2.0.0", "public static void ping() {}"));
        rig.install(jar(Map.of(MANIFEST, manifest("middle", "Require-Bundle: sonar;visibility:=reexport"))));
        assertThat(refused(Map.of(MANIFEST, manifest("diver", "Require-Bundle: middle"), DIVER, user)))
                .contains("It does not fit sonar 2.0.0: Diver.java:2 calls mod.sonar.Sonar.pong()");

        Path host = jar(Map.of(MANIFEST, manifest("host", IMPORT_SEA)));
        Path fragment = jar(Map.of(MANIFEST, manifest("diver", "Fragment-Host: host"), DIVER, diver(OLD_CALL)));
        assertThat(rig.refused(Change.install(host, fragment))).contains(GONE);
    }

    @Test
    void theWholeClassPathIsReadAndNothingElse() throws IOException {
        byte[] old = diver(OLD_CALL);
        byte[] library = Files.readAllBytes(jar(Map.of(DIVER, old)));
        byte[] manifest = manifest("diver", IMPORT_SEA, "Bundle-ClassPath: .,classes,lib/dive.jar,lib/absent.jar");
        assertThat(refused(Map.of(MANIFEST, manifest, "lib/dive.jar", library)))
                .contains("Diver.java:1 in lib/dive.jar " + GONE);
        assertThat(refused(Map.of(MANIFEST, manifest, "classes/" + DIVER, old))).contains("Diver.java:1 " + GONE);
        rig.install(jar(Map.of(MANIFEST, manifest, DIVER, diver(""), "lib/dive.jar", library)));
        rig.install(jar(Map.of(MANIFEST, manifest, "spare/dive.jar", library, "spare/" + DIVER, old)));
        byte[] junk = "no class".getBytes(StandardCharsets.UTF_8);
        rig.install(jar(Map.of(MANIFEST, manifest, "lib/dive.jar", junk, "Notes.class", junk, DIVER, new byte[0])));
    }

    @Test
    void aMultiReleaseJarIsReadForThisJava() throws IOException {
        byte[] old = diver(OLD_CALL);
        byte[] fine = diver("");
        byte[] manifest = manifest("diver", IMPORT_SEA, "Multi-Release: true");
        String for11 = "META-INF/versions/11/" + DIVER;
        assertThat(refused(Map.of(MANIFEST, manifest, DIVER, fine, for11, old))).contains(GONE);
        rig.install(jar(Map.of(MANIFEST, manifest, DIVER, old, for11, fine, "META-INF/versions/99/" + DIVER, old)));
        rig.install(jar(Map.of(MANIFEST, manifest("diver", IMPORT_SEA), DIVER, fine, for11, old)));
    }

    @Test
    void whatThisJavaLacksStopsAModButNotALibrary() throws IOException {
        ModJar mod = ModJar.of("diver", "1.0.0")
                .source("@Component public class Diver { Object m(List<?> all) { return all.listIterator(); } }")
                .source("package lib; class Lists { Object m(java.util.List<?> all) { return all.listIterator(); } }");
        Map<String, byte[]> built = entries(rig.build(mod));
        built.replaceAll((name, bytes) -> new String(bytes, StandardCharsets.ISO_8859_1)
                .replace("listIterator", "lastIterator")
                .getBytes(StandardCharsets.ISO_8859_1));
        assertThat(refused(built))
                .contains("Diver.java:1 calls java.util.List.lastIterator(), which Java "
                        + Runtime.version().feature() + " does not have.")
                .doesNotContain("Lists.java");
        rig.install(jar(Map.of(MANIFEST, manifest("diver"), "lib/Lists.class", built.get("lib/Lists.class"))));
    }

    @Test
    void aClassOfItsOwnThatIsMissingIsNamed() throws IOException {
        byte[] diver = diver("class Gear {} new Gear();");
        assertThat(refused(Map.of(MANIFEST, manifest("diver"), DIVER, diver)))
                .contains("It is not complete", "Gear, which is missing from its jar.", "a clean build");
    }

    @Test
    void aManifestThatForgetsAnImportIsExplained() throws IOException {
        byte[] diver = diver("Notes.add(\"\");");
        assertThat(refused(Map.of(MANIFEST, manifest("diver"), DIVER, diver)))
                .contains("Diver.java:1 uses dev.underway.fixtures.game.Notes, and the mod's Import-Package does not");
        rig.install(jar(Map.of(MANIFEST, manifest("diver", "DynamicImport-Package: *"), DIVER, diver)));
    }

    @Test
    void aLongListIsFinishedInTheLog() throws IOException {
        List<String> names =
                IntStream.range(0, 60).mapToObj(n -> "m" + n + "()").toList();
        Path sonar = rig.build(sonar(
                "1.0.0", names.stream().map(m -> "public void " + m + " {}").collect(Collectors.joining())));
        rig.install(sonar("1.0.1", ""));
        assertThat(rig.refused(ModJar.of("reef", "1.0.0")
                        .against(sonar)
                        .source("class Reef extends mod.sonar.Sonar { void all() { " + String.join(";", names)
                                + "; } }")))
                .contains("Sonar.m49()", "The other 10 are in logs/underway.log.");
        stop();
        assertThat(folder.resolve("home/logs/underway.log")).content().contains("Sonar.m59()");
    }

    @Test
    void realBundlesRaiseNoAlarm() {
        rig.install(List.of(
                        "commons-lang3",
                        "guava",
                        "failureaccess",
                        "jackson-annotations",
                        "jackson-core",
                        "jackson-databind",
                        "commons-io",
                        "commons-fileupload",
                        "org.apache.felix.http.servlet-api")
                .stream()
                .map(OnPlatform::library)
                .toArray(Path[]::new));
        assertThat(rig.mods().list()).hasSize(9).extracting(ModInfo::state).containsOnly(ModState.ACTIVE);
        // It has overrides for a later servlet API than this one.
        assertThat(underway.platform().workbench().check(List.of(library("org.apache.felix.http.jetty12"))))
                .singleElement()
                .satisfies(checked -> assertThat(checked.problems()).isEmpty());
    }

    @Test
    void aDryRunNamesTheBreaksOfEveryModAndRunsNone() {
        Path old = rig.build(sonar("1.0.0", "public static void ping() {}"));
        rig.install(old);
        rig.install(ModJar.of("chart", "1.0.0")
                .against(old)
                .source("class Chart { void m() { mod.sonar.Sonar.ping(); } }"));
        Path diver = rig.build(forTheOldGame(ModJar.of("diver", "1.0.0"))
                .source("@Component public class Diver { static { Notes.add(\"ran\"); " + OLD_CALL + " } }"));
        Map<String, String> problems =
                underway.platform().workbench().check(List.of(diver, rig.build(sonar("1.0.1", "")))).stream()
                        .collect(Collectors.toMap(each -> each.id(), each -> String.join("", each.problems())));
        assertThat(problems.get("diver")).contains(GONE);
        assertThat(problems.get("chart")).contains("Sonar.ping(), which sonar 1.0.1 does not have.");
        assertThat(problems.get("sonar")).isEmpty();
        assertThat(Notes.take()).isEmpty();
        assertThat(rig.stateOf("chart")).isEqualTo(ModState.ACTIVE);
    }

    @Test
    void realLibrariesRaiseNoAlarmWhenASourceModCarriesThem() throws IOException {
        Path reef = Files.createDirectories(folder.resolve("reef/lib")).getParent();
        Files.writeString(reef.resolve("mod.json"), "{\"id\": \"reef\", \"version\": \"1.0.0\"}");
        Files.writeString(Files.createDirectory(reef.resolve("src")).resolve("Reef.java"), """
                package reef;
                @org.osgi.service.component.annotations.Component public class Reef {
                  public Reef() { dev.underway.fixtures.game.Notes.add(org.apache.commons.lang3.StringUtils.reverse("lee")); }
                }""");
        for (String name : List.of("commons-lang3", "guava", "jackson-core", "commons-fileupload")) {
            Files.copy(library(name), reef.resolve("lib/" + name + ".jar"));
        }
        rig.install(reef);
        assertThat(Notes.take()).containsExactly("eel");
    }
}
