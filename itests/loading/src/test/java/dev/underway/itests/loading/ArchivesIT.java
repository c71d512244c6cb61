package dev.underway.itests.loading;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.api.mods.Change;
import dev.underway.fixtures.ModFolder;
import dev.underway.fixtures.Sample;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchivesIT extends InHome {
    private static final Charset UTF_8 = StandardCharsets.UTF_8;

    private static ModFolder reef() {
        return ModFolder.of("reef", "1.0.0")
                .file("assets/Muräne.txt", "fish")
                .source("class Eel { String name = \"é\"; }");
    }

    private static byte[] zip(String name, byte[] content) {
        return ModFolder.zip(Map.of(name, content), UTF_8);
    }

    private String hashOf(Path path) {
        rig.install(path);
        return rig.mods().find("reef").orElseThrow().hash();
    }

    private Path file(byte[] bytes) throws IOException {
        return Files.write(folder.resolve("download.zip"), bytes);
    }

    private String refusal(byte[] bytes) throws IOException {
        String message = rig.refused(Change.install(file(bytes)));
        assertThat(home.resolve("store/jars")).isEmptyDirectory();
        return message;
    }

    @Test
    void everyWayOfPackingOrSavingGivesTheSameMod() throws IOException {
        String clean = hashOf(elsewhere(reef()));
        Map<String, byte[]> forms = new LinkedHashMap<>();
        forms.put("plain", reef().zip(path -> path));
        forms.put("wrapped twice", reef().zip(path -> "reef-main/reef/" + path));
        forms.put("backslashes", reef().zip(path -> "reef\\" + path.replace('/', '\\')));
        forms.put("dot slash", reef().zip(path -> "./" + path));
        forms.put(
                "capitals",
                reef().zip(path -> path.replace("mod.json", "Mod.JSON").replace("src/", "Src/")));
        forms.put("Windows names", ModFolder.zip(reef().files(), Charset.forName("IBM437")));
        forms.put(
                "macOS",
                reef().file("__MACOSX/._mod.json", "fork")
                        .file(".DS_Store", "x")
                        .file("src/._Eel.java", "fork")
                        .zip(path -> path.replace("ä", "a\u0308")));
        forms.put(
                "litter",
                reef().file("Thumbs.db", "x")
                        .file("src/Eel.java~", "x")
                        .file("src/#Eel.java#", "x")
                        .file(".git/HEAD", "x")
                        .file("mod.json:Zone.Identifier", "x")
                        .file("build/Eel.class", "x")
                        .zip(path -> path));
        forms.put(
                "zip in a zip",
                ModFolder.zip(Map.of("read me.txt", new byte[1], "files/reef.ZIP", forms.get("plain")), UTF_8));
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252")) {
            ModFolder saved = reef();
            for (String path : List.of("mod.json", "src/Eel.java")) {
                String text = new String(saved.files().get(path), UTF_8).replace("\n", "\r\n");
                saved.file(
                        path, ((charset.startsWith("UTF") ? "\uFEFF" : "") + text).getBytes(Charset.forName(charset)));
            }
            forms.put(charset, saved.zip(path -> path));
        }
        for (Map.Entry<String, byte[]> form : forms.entrySet()) {
            assertThat(hashOf(file(form.getValue()))).as(form.getKey()).isEqualTo(clean);
        }
        awaitConsole("reef: src/Eel.java:1: this is not UTF-8");
    }

    @Test
    void aPackOfModsAndABundleThatABrowserUnpackedAreTaken() throws IOException {
        Map<String, byte[]> pack = new HashMap<>(Map.of("pack/eel.jar", jar(Sample.of("eel", "1.0.0"))));
        ModFolder.of("tide", "1.0.0").files().forEach((path, bytes) -> pack.put("pack/tide/" + path, bytes));
        put("pack.zip", ModFolder.zip(pack, UTF_8));
        try (ZipFile jar = new ZipFile(rig.build(Sample.of("kelp", "1.0.0")).toFile())) {
            for (ZipEntry entry :
                    jar.stream().filter(entry -> !entry.isDirectory()).toList()) {
                Files.createDirectories(mods.resolve("kelp/" + entry.getName()).getParent());
                put("kelp/" + entry.getName(), jar.getInputStream(entry).readAllBytes());
            }
        }
        rescan();
        assertThat(listing()).containsExactly("eel 1.0.0 active", "kelp 1.0.0 active", "tide 1.0.0 active");
        assertThat(rig.casts()).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"../escaped.txt", "src/../../escaped.txt", "..\\escaped.txt", "/escaped.txt", "C:\\escaped.txt"})
    void noEntryLandsOutsideItsMod(String entry) throws IOException {
        assertThat(refusal(reef().file(entry, "x").zip(path -> path))).contains(entry + ", that leads out of the mod");
    }

    @Test
    void aLinkOutOfAModIsRefusedAndALinkToAModIsFollowed() throws IOException {
        Path project = elsewhere(reef());
        Files.createSymbolicLink(mods.resolve("reef"), project);
        rescan();
        Files.createSymbolicLink(project.resolve("secret.txt"), Files.writeString(folder.resolve("secret.txt"), "x"));
        assertThat(failedRescan())
                .contains("reef 1.0.0 is still running", "a link, secret.txt, that leads out of the mod");
        Files.delete(project.resolve("secret.txt"));
        Files.createSymbolicLink(project.resolve("loop"), project);
        assertThat(failedRescan()).contains("reef 1.0.0 is still running");
    }

    @Test
    void pastALimitItIsRefused() throws IOException {
        Map<String, byte[]> many = new HashMap<>(reef().files());
        IntStream.range(0, 100_000).forEach(index -> many.put("f" + index, new byte[0]));
        assertThat(refusal(ModFolder.zip(many, UTF_8))).contains("more than 100000 files");
        assertThat(refusal(reef().file("a/".repeat(65) + "x", "").zip(path -> path)))
                .contains("nested more than 64 deep");
        assertThat(refusal(zip("3.zip", zip("2.zip", zip("1.zip", reef().zip(path -> path))))))
                .contains("nested more than 3 deep");
        assertThat(refusal(zip("mod.json", new byte[2 << 20]))).contains("more than 1 MB in mod.json");
    }

    @Test
    void anEntryThatLiesAboutItsSizeIsRefused() throws IOException {
        ByteBuffer zip = ByteBuffer.wrap(ModFolder.of("reef", "1.0.0")
                        .file("big", new byte[1 << 20])
                        .zip(path -> path))
                .order(java.nio.ByteOrder.LITTLE_ENDIAN);
        int size = new String(zip.array(), StandardCharsets.ISO_8859_1).indexOf("PK\1\2") + 24;
        assertThat(refusal(zip.putInt(size, 10).array())).contains("is damaged, at big");
        assertThat(refusal(zip.putInt(size, 0xF0000000).array())).contains("2 GB");
    }

    @Test
    void whatIsNoModIsExplained() throws IOException {
        assertThat(refusal(zip("fabric.mod.json", new byte[1]))).contains("made for another mod loader");
        assertThat(refusal(zip("reef/mod.json.txt", new byte[1]))).contains("Rename that file to mod.json");
        assertThat(refusal(zip("src/Eel.java", new byte[1]))).contains("add a mod.json");
        assertThat(refusal(new byte[] {0x1f, (byte) 0x8b, 8, 0})).contains("Unpack it");
    }
}
