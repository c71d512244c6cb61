package dev.underway.itests.kit.game;

import dev.underway.api.Cancellable;
import dev.underway.api.Mod;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How a test mod tells the test which hook it is in. The test cancels it to have that hook throw. */
public final class Said extends Cancellable {
    private final String version;
    private final String text;

    private Said(String version, String text) {
        this.version = version;
        this.text = text;
    }

    public static void by(Mod mod, Object... words) {
        String text = Stream.of(words).map(String::valueOf).collect(Collectors.joining(" "));
        if (mod.publish(new Said(mod.version(), text)).cancelled()) {
            throw new IllegalStateException("told to fail at " + text);
        }
    }

    public String version() {
        return version;
    }

    public String text() {
        return text;
    }
}
