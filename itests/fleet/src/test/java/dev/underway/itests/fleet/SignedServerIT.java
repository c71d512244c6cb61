package dev.underway.itests.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.fixtures.GameProcess;
import dev.underway.fixtures.Key;
import dev.underway.fixtures.ModFolder;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From a modder's {@code underway pack --sign} to an operator's shell. */
class SignedServerIT {
    @TempDir
    Path work;

    @Test
    void aPackedAndSignedModIsTheOnlyKindThatGetsIn() throws Exception {
        Key author = Key.make(work, "author");
        Path sources = ModFolder.of("reef", "1.0.0").file("assets/a.txt", "a").writeTo(work.resolve("reef"));
        ProcessBuilder pack = GameProcess.command(
                "pack", sources.toString(), "--sign", author.keystore().toString());
        pack.environment().put("UNDERWAY_KEYSTORE_PASSWORD", Key.PASSWORD);
        author.listIn(work.resolve("home/config/trusted-signers"));
        try (GameProcess packing = GameProcess.start(pack);
                GameProcess server = GameProcess.start(work.resolve("home"), "--paused")) {
            GameProcess.Exit packed = packing.finish();
            assertThat(packed.status()).as(packed.err()).isZero();
            String unsigned = GameProcess.quote(GameProcess.distribution().resolve("game/examples/spare-cell.jar"));

            assertThat(server.run("mod:install " + unsigned).err()).contains("not signed");
            GameProcess.Reply felix = server.run("install " + unsigned);
            assertThat(felix.err()).contains("not signed");
            assertThat(felix.out()).doesNotContain("Bundle ID");
            assertThat(server.run("mod:install --new-signer "
                                    + GameProcess.quote(Path.of(packed.out().strip())))
                            .out())
                    .contains("reef 1.0.0 was installed.");
            assertThat(server.run("mod:list").out())
                    .containsPattern("trench .*active")
                    .doesNotContain("spare-cell");
        }
    }
}
