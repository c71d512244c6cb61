package dev.underway.itests.loading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.underway.api.mods.Change;
import dev.underway.api.mods.ModInfo;
import dev.underway.api.mods.Profiles;
import dev.underway.fixtures.ModFolder;
import dev.underway.fixtures.Sample;
import dev.underway.fixtures.game.Notes;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class ProfilesIT extends InHome {
    private Profiles profiles() {
        return rig.mods().profiles();
    }

    @Test
    void aProfileBringsBackExactVersionsInOneTransactionHoweverLongAgo() throws IOException {
        rig.install(rig.build(Sample.of("reef", "1.0.0")), elsewhere(ModFolder.of("kelp", "1.0.0")));
        assertThat(profiles().save("Früher Stand")).containsExactly("kelp 1.0.0", "reef 1.0.0");
        rig.tick(4);
        rig.done(Change.remove("kelp"));
        for (int minor = 0; minor < 7; minor++) {
            rig.install(elsewhere(ModFolder.of("reef", "2." + minor + ".0")));
        }
        rig.install(elsewhere(ModFolder.of("tide", "1.0.0")));
        profiles().save("later");
        assertThat(profiles().names()).containsExactly("Früher Stand", "later");

        assertThat(rig.done(Change.useProfile("Früher Stand")).mods()).containsExactly("kelp", "reef", "tide");
        assertThat(listing()).containsExactly("kelp 1.0.0 active", "reef 1.0.0 active", "tide 1.0.0 disabled");
        assertThat(rig.casts()).containsExactly("reef 1.0.0 4");
        restart(settings -> settings.profile("later"));
        assertThat(listing()).containsExactly("kelp 1.0.0 disabled", "reef 2.6.0 active", "tide 1.0.0 active");
    }

    @Test
    void aSwitchThatFailsChangesNothing() throws IOException {
        rig.install(Sample.of("reef", "1.0.0").activate("if (Notes.has(\"storm\")) fail(\"storm\");"));
        profiles().save("calm");
        rig.install(rig.build(Sample.of("reef", "2.0.0")), elsewhere(ModFolder.of("tide", "1.0.0")));
        Notes.add("storm");
        assertThat(rig.refused(Change.useProfile("calm"))).contains("storm");
        assertThat(listing()).containsExactly("reef 2.0.0 active", "tide 1.0.0 active");
    }

    @Test
    void anExportedProfileGivesTheSameSetInAnotherHomeAndRunsNothingUntilItIsUsed() throws IOException {
        rig.install(elsewhere(Sample.of("reef", "1.0.0").folder()), rig.build(Sample.of("kelp", "1.0.0")));
        List<String> hashes = rig.mods().list().stream().map(ModInfo::hash).toList();
        profiles().save("pack");
        Path file = folder.resolve("out/pack.zip");
        profiles().export("pack", file);

        home = folder.resolve("another home");
        restart();
        profiles().importFrom(file, "theirs");
        restart();
        assertThat(listing()).isEmpty();
        rig.done(Change.useProfile("theirs"));
        assertThat(rig.mods().list()).extracting(ModInfo::hash).isEqualTo(hashes);
        assertThat(rig.casts()).hasSize(2);

        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            Files.copy(
                    rig.build(Sample.of("kelp", "1.0.0").cast("fail(\"other\");")),
                    zip.getPath("kelp-1.0.0.jar"),
                    StandardCopyOption.REPLACE_EXISTING);
        }
        assertThatThrownBy(() -> profiles().importFrom(file, "changed")).hasMessageContaining("holds another kelp");
        assertThat(profiles().names()).containsExactly("theirs");
    }

    @Test
    void anExportThatWasUnpackedOrZippedAgainIsStillTaken() throws IOException {
        rig.install(elsewhere(ModFolder.of("reef", "1.0.0")));
        profiles().save("pack");
        profiles().export("pack", folder.resolve("pack.zip"));
        Path unpacked = Files.createDirectory(folder.resolve("pack"));
        Map<String, byte[]> again = new TreeMap<>(Map.of("__MACOSX/pack/._profile.json", new byte[4]));
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("pack.zip"))) {
            for (String name : List.of("profile.json", "reef-1.0.0.jar")) {
                again.put(
                        "Päckchen\\" + name, Files.readAllBytes(Files.copy(zip.getPath(name), unpacked.resolve(name))));
            }
        }
        Path list = unpacked.resolve("profile.json");
        Files.writeString(list, Files.readString(list).replace(": 1,", ": 1.0,"), StandardCharsets.UTF_16);

        home = folder.resolve("another home");
        restart();
        profiles().importFrom(unpacked, "unpacked");
        profiles()
                .importFrom(
                        Files.write(folder.resolve("again.zip"), ModFolder.zip(again, Charset.forName("IBM437"))),
                        "again");
        rig.done(Change.useProfile("again"));
        assertThat(listing()).containsExactly("reef 1.0.0 active");
        assertThat(home.resolve("profiles/unpacked.json")).hasSameTextualContentAs(home.resolve("profiles/again.json"));
        assertThatThrownBy(() -> profiles().importFrom(folder.resolve("none.zip"), "none"))
                .hasMessageContaining("none.zip does not exist");
    }

    @Test
    void aTypoInAProfileIsNamedAndCostsNoJar() throws IOException {
        rig.install(elsewhere(ModFolder.of("reef", "1.0.0")));
        profiles().save("mine");
        Path file = home.resolve("profiles/mine.json");
        String text = Files.readString(file);
        Files.writeString(file, text.replace("1,", "1"));
        rig.done(Change.remove("reef"));
        assertThat(rig.refused(Change.useProfile("mine"))).contains("mine.json is damaged at line 3");
        Files.writeString(file, "\uFEFF" + text.replace("\n", "\r\n"), StandardCharsets.UTF_16LE);
        rig.done(Change.useProfile("mine"));

        profiles().delete("mine");
        rig.done(Change.remove("reef"));
        assertThat(home.resolve("store/jars")).isEmptyDirectory();
    }

    @Test
    void aNameIsNeverAPath() {
        for (String name : List.of("../up", "a/b", "a\\b", "", ".hidden", "CON", "x".repeat(65))) {
            assertThatThrownBy(() -> profiles().save(name)).hasMessageContaining("cannot be the name of a profile");
        }
        profiles().save("deep");
        assertThat(rig.refused(Change.useProfile("deap"))).contains("Did you mean deep?");
        assertThatThrownBy(() -> restart(settings -> settings.profile("deap")))
                .hasMessageContaining("There is no profile named deap");
    }
}
