package dev.underway.embed;

import java.lang.instrument.Instrumentation;
import java.util.Optional;

/** Underway's agent, if the JVM was started with it. */
final class AgentJar {
    private AgentJar() {}

    static Optional<Instrumentation> instrumentation() {
        try {
            Class<?> agent = Class.forName("dev.underway.agent.Agent", true, ClassLoader.getSystemClassLoader());
            return Optional.ofNullable(
                    (Instrumentation) agent.getMethod("instrumentation").invoke(null));
        } catch (ReflectiveOperationException absent) {
            return Optional.empty();
        }
    }
}
