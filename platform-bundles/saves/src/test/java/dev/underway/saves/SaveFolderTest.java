package dev.underway.saves;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.underway.api.save.SaveFile;
import dev.underway.api.state.Data;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SaveFolderTest {
    @TempDir
    Path home;

    @Test
    void threeEarlierCopiesAreKept() throws Exception {
        write("deep", 1, 2, 3, 4, 5, 6);
        assertThat(ticks("deep")).containsExactly(6L, 5L, 4L, 3L);
        assertThat(onDisk()).containsExactly("deep.save", "deep.save.1", "deep.save.2", "deep.save.3");
        folder().delete("deep");
        assertThat(onDisk()).isEmpty();
    }

    @Test
    void aDiskThatFillsUpInTheMiddleOfASaveLosesNoEarlierOne() throws Exception {
        write("deep", 1, 2, 3, 4);
        assertThatThrownBy(() -> folder().write("deep", out -> {
                    out.write("underway-save 1 ".getBytes(UTF_8));
                    throw new IOException("No space left on device");
                }))
                .hasMessageContaining("No space");
        assertThat(ticks("deep")).containsExactly(4L, 3L, 2L, 1L);
        assertThat(onDisk()).hasSize(4);
    }

    @Test
    void whatAKillLeavesBehindHarmsNoSave() throws Exception {
        write("deep", 1, 2, 3, 4);
        Path saves = home.resolve("saves");
        // Killed while the copies were moving back.
        Files.writeString(saves.resolve(".next.tmp"), "half");
        Files.createLink(saves.resolve(".kept.tmp"), saves.resolve("deep.save"));
        Files.move(saves.resolve("deep.save.2"), saves.resolve("deep.save.3"), StandardCopyOption.REPLACE_EXISTING);
        assertThat(folder().names()).containsExactly("deep");
        write("deep", 5);
        assertThat(ticks("deep")).containsExactly(5L, 4L, 3L, 2L);
        assertThat(onDisk()).hasSize(4);
    }

    @Test
    void aFileThatCannotBeReadIsSetAsideAndPushesNoGoodCopyOut() throws Exception {
        write("deep", 1, 2, 3, 4);
        Files.writeString(home.resolve("saves/deep.save"), "underway-save 9 from the future");
        write("deep", 5);
        assertThat(ticks("deep")).containsExactly(5L, 3L, 2L, 1L);
        assertThat(home.resolve("saves/deep.save.unreadable-1")).hasContent("underway-save 9 from the future");
    }

    @Test
    void aNameIsTextAndNeverLeavesTheFolder() throws Exception {
        for (String bad :
                List.of("../out", "a/b", "a\\b", "..", "", " ", "c:d", "nul", "con.x", "a\n", "\u6df1".repeat(40))) {
            assertThatThrownBy(() -> write(bad, 1)).hasMessageContaining("cannot be the name of a save");
        }
        write("Fr\u00fcher Stand", 1);
        write("Fru\u0308her Stand", 2);
        write("007.save.1", 3);
        assertThat(folder().names()).containsExactly("007.save.1", "Fr\u00fcher Stand");
        assertThat(ticks("Fr\u00fcher Stand")).containsExactly(2L, 1L);
        assertThat(home.toFile().list()).containsExactly("saves");
    }

    private SaveFolder folder() {
        return new SaveFolder(home.resolve("saves"));
    }

    private void write(String name, long... ticks) throws Exception {
        for (long tick : ticks) {
            byte[] bytes = Envelope.seal(Data.EMPTY.with("now", tick).with("mods", Data.EMPTY))
                    .bytes();
            folder().write(name, out -> out.write(bytes));
        }
    }

    private List<Long> ticks(String name) {
        return folder().files(name).stream().map(SaveFile::tick).toList();
    }

    private List<String> onDisk() throws IOException {
        try (Stream<Path> files = Files.list(home.resolve("saves"))) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }
}
