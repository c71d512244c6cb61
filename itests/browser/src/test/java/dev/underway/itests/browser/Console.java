package dev.underway.itests.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.underway.fixtures.GameProcess;
import dev.underway.fixtures.ModJar;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/** The shell of a running Trench. */
record Console(GameProcess process) implements AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();

    static Console start(Path folder, String... options) {
        return new Console(GameProcess.start(folder.resolve("home"), options));
    }

    /** A mod of one class, with Trench's API and the kit's imported. */
    static Path mod(Path folder, String id, String version, String source) {
        String imports = "import dev.underway.api.mods.Notice; import dev.underway.trench.api.*;"
                + "import dev.underway.kit.arm.*; import dev.underway.kit.upgrade.*;";
        return ModJar.of(id, version).source(imports + source).build(folder);
    }

    static Path example(String name) {
        return GameProcess.distribution().resolve("game/examples/" + name + ".jar");
    }

    static JsonNode parse(String json) {
        try {
            return JSON.readTree(json);
        } catch (JsonProcessingException malformed) {
            throw new UncheckedIOException(malformed);
        }
    }

    /** Runs lines that must succeed, and returns what the last one wrote. */
    String run(String... lines) {
        String out = "";
        for (String line : lines) {
            GameProcess.Reply reply = process.run(line);
            assertThat(reply.err().lines().filter(said -> !said.startsWith("Play Trench at ")))
                    .as(line)
                    .isEmpty();
            out = reply.out();
        }
        return out;
    }

    String install(Path jar) {
        return run("mod:install " + GameProcess.quote(jar));
    }

    /** A part of {@code game:state}, by JSON pointer. */
    JsonNode state(String pointer) {
        return parse(run("game:state --json")).at(pointer);
    }

    double number(String pointer) {
        JsonNode value = state(pointer);
        assertThat(value.isNumber()).as(pointer).isTrue();
        return value.asDouble();
    }

    @Override
    public void close() {
        process.close();
    }
}
