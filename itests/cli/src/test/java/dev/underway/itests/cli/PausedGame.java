package dev.underway.itests.cli;

import static dev.underway.fixtures.GameProcess.quote;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.underway.fixtures.GameProcess;
import dev.underway.fixtures.GameProcess.Reply;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** One paused game in script mode that test classes share, since a start takes seconds. Each test has its own mod ids. */
final class PausedGame implements BeforeAllCallback {
    private GameProcess process;

    @Override
    public void beforeAll(ExtensionContext context) {
        process = context.getRoot()
                .getStore(ExtensionContext.Namespace.GLOBAL)
                .getOrComputeIfAbsent(GameProcess.class, key -> start(), GameProcess.class);
    }

    Reply run(String line) {
        return process.run(line);
    }

    String out(String line) {
        return run(line).out();
    }

    /** Runs a line that must fail, and returns its message. */
    String refusal(String line) {
        Reply reply = run(line);
        assertThat(reply.out()).as(line).isEmpty();
        assertThat(reply.err()).as(line).isNotEmpty().doesNotContain("\tat ");
        return reply.err();
    }

    void install(Path jar) {
        Reply reply = run("mod:install " + quote(jar));
        assertThat(reply.out()).as(reply.err()).isNotEmpty();
    }

    JsonNode json(String command) {
        Reply reply = run(command + " --json");
        assertThat(reply.out()).as(reply.err()).hasLineCount(1);
        return parse(reply.out());
    }

    /** A mod's version and state, or {@code absent}. */
    String standing(String id) {
        return standing(json("mod:list"), id);
    }

    static String standing(JsonNode list, String id) {
        return StreamSupport.stream(list.spliterator(), false)
                .filter(mod -> mod.get("id").asText().equals(id))
                .map(mod -> mod.get("version").asText() + " " + mod.get("state").asText())
                .findFirst()
                .orElse("absent");
    }

    static JsonNode parse(String json) {
        try {
            return new ObjectMapper().readTree(json);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static GameProcess start() {
        try {
            return GameProcess.start(Files.createTempDirectory(Path.of("target"), "home"), "--paused", "--seed", "7");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
