package dev.underway.agent;

import java.lang.instrument.Instrumentation;
import org.jspecify.annotations.Nullable;

/**
 * {@code -javaagent:underway-agent.jar} lets the mods of a game that embeds Underway patch methods. With {@code =FILE},
 * it also attaches Underway to a game that knows nothing of it.
 */
public final class Agent {
    private static final int WRONG_USAGE = 2;
    private static volatile @Nullable Instrumentation instrumentation;

    private Agent() {}

    /** For the embedding API, which finds it by reflection. Null if the jar is only on the class path. */
    public static @Nullable Instrumentation instrumentation() {
        return instrumentation;
    }

    public static void premain(@Nullable String file, Instrumentation given) throws ReflectiveOperationException {
        instrumentation = given;
        if (file != null && !file.isBlank()) {
            try {
                attach(AgentFile.read(file.strip()), given);
            } catch (IllegalArgumentException wrong) {
                // An exception from here would end the JVM with a crash report. Playing on without mods could harm a
                // save.
                System.err.println(wrong.getMessage());
                System.exit(WRONG_USAGE);
            }
        }
    }

    private static void attach(AgentFile file, Instrumentation given) throws ReflectiveOperationException {
        PlatformLoader loader = new PlatformLoader(Carried.unpack(file.home()));
        Class.forName("dev.underway.attach.Attachment", true, loader)
                .getMethod("begin", AgentFile.class, Instrumentation.class)
                .invoke(null, file, given);
    }
}
