package dev.underway.benchmarks;

import dev.underway.fixtures.ModJar;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** One component in one jar that is both a bundle and a PF4J plugin. Its two versions take turns. */
final class SmallMod {
    static final String ID = "small";

    private static final String PLAIN = """
            @Component
            public class Bolt implements Spell {
                public String cast() { return "VERSION"; }
            }""";

    private static final String WITH_STATE = """
            @Component
            public class Bolt implements Spell {
                public record Progress(long starts, double charge, String target) {}
                private final State<Progress> progress;
                @Activate public Bolt(@Reference Mod mod) {
                    progress = mod.state(StateSpec.of("progress", new Progress(0, 0.5, "reef")));
                    mod.onStart(() -> progress.update(p -> new Progress(p.starts() + 1, p.charge(), p.target())));
                }
                public String cast() { return "VERSION".concat("/").concat(Long.toString(progress.get().starts())); }
            }""";

    private final Path folder;
    private final boolean withState;
    private final List<byte[]> versions = new ArrayList<>();
    private int number;

    /** A file to load, and what its component answers if the loader really did the work. */
    record Release(Path jar, String answer) {
        void check(Side side, Side.Sighting seen) {
            if (!seen.answer().equals(answer)) {
                throw new IllegalStateException(side + " did not load " + this + ". The game saw " + seen + ".");
            }
        }
    }

    private SmallMod(Path folder, boolean withState) {
        this.folder = folder;
        this.withState = withState;
    }

    static SmallMod build(Path folder, boolean withState) throws IOException {
        for (int turn = 0; turn < 2; turn++) {
            Path jar = ModJar.of(ID, version(turn))
                    .source((withState ? WITH_STATE : PLAIN).replace("VERSION", version(turn)))
                    .header("Plugin-Id", ID)
                    .header("Plugin-Version", version(turn))
                    .header("-includeresource", "META-INF/extensions.idx;literal=mod.small.Bolt")
                    .build(folder);
            Files.move(jar, folder.resolve(version(turn)));
        }
        return built(folder, withState);
    }

    /** What {@link #build} has left in the folder. */
    static SmallMod built(Path folder, boolean withState) throws IOException {
        SmallMod mod = new SmallMod(folder, withState);
        for (int turn = 0; turn < 2; turn++) {
            mod.versions.add(Files.readAllBytes(folder.resolve(version(turn))));
        }
        return mod;
    }

    /** Each release has bytes of its own, by way of the zip comment, so that no side can answer from a cache. */
    Release next() throws IOException {
        number++;
        byte[] plain = versions.get(number % 2);
        byte[] jar = ByteBuffer.allocate(plain.length + 8)
                .put(plain, 0, plain.length - 2)
                .put(new byte[] {8, 0})
                .put(HexFormat.of().toHexDigits(number).getBytes(StandardCharsets.US_ASCII))
                .array();
        return new Release(
                Files.write(folder.resolve(number + ".jar"), jar),
                version(number % 2) + (withState ? "/" + number : ""));
    }

    private static String version(int turn) {
        return "1." + turn + ".0";
    }
}
