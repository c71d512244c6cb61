package dev.underway.itests.saves;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.underway.fixtures.GameProcess;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** Trench as a process, paused. */
record Dive(Path home, GameProcess process) implements AutoCloseable {

    static Dive start(Path home, String... options) {
        String[] paused =
                Stream.concat(Stream.of("--paused"), Stream.of(options)).toArray(String[]::new);
        Dive dive = new Dive(home, GameProcess.start(home, paused));
        dive.process.page();
        return dive;
    }

    /** Runs lines that must succeed, and returns what the last one wrote. */
    String run(String... lines) {
        GameProcess.Reply reply = null;
        for (String line : lines) {
            reply = process.run(line);
            if (!line.startsWith("trench:")) {
                assertThat(reply.out()).as(line + ": " + reply.err()).isNotEmpty();
            }
        }
        return requireNonNull(reply).out();
    }

    JsonNode json(String command) throws IOException {
        return new ObjectMapper().readTree(run(command + " --json"));
    }

    JsonNode state() throws IOException {
        return json("game:state");
    }

    /** All that a save would hold now. */
    JsonNode world() throws IOException {
        run("save:write look");
        try (InputStream file = Files.newInputStream(home.resolve("saves/look.save"))) {
            for (int lines = 0; lines < 2; ) {
                lines += file.read() == '\n' ? 1 : 0;
            }
            return new ObjectMapper().readTree(new GZIPInputStream(file));
        }
    }

    /** Leaves rock dug and worn, ore planted and aboard, two vehicles, a fight, a held drill and shots in flight. */
    void getBusy() {
        run("trench:steer 0 1", "game:step 500", "spawn trench:copper");
        run("trench:steer -1 0.2", "trench:aim -9 1", "trench:press left-arm", "game:step 500");
        run("trench:aim 9 0", "trench:steer 1 0", "game:step 60", "spawn trench:bastion", "spawn trench:gulper");
        run("spawn trench:gulper", "game:step 45", "spawn trench:scout", "trench:steer 1 0.3", "trench:aim 9 -3");
        run("trench:press left-arm", "game:step 5", "trench:press right-arm", "game:step 1");
    }

    @Override
    public void close() {
        process.close();
    }
}
