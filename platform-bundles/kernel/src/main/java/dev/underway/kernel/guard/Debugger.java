package dev.underway.kernel.guard;

import java.lang.management.ManagementFactory;
import javax.management.JMException;
import javax.management.ObjectName;

/** Tells whether a debugger is attached. A breakpoint looks like a hang, so no time limit runs while one is. */
final class Debugger {
    /** The JDWP agent starts this thread for each connection, and has only others while it waits for one. */
    private static final String CONNECTION = "\n\"JDWP Command Reader\"";

    private static final boolean AGENT_LOADED = agentLoaded();

    private Debugger() {}

    static boolean attached() {
        return AGENT_LOADED && Threads.include(CONNECTION);
    }

    private static boolean agentLoaded() {
        try {
            return ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                    .anyMatch(option -> option.matches("-(agentlib:|agentpath:.*|Xrun)jdwp.*"));
        } catch (LinkageError trimmedRuntime) {
            return false;
        }
    }

    /** Apart, because a class that catches a JMX exception does not load on a runtime without JMX. */
    private static final class Threads {
        private Threads() {}

        /** An agent's threads are in no thread group and hidden from the Thread API. Only a dump shows them. */
        static boolean include(String name) {
            try {
                Object dump = ManagementFactory.getPlatformMBeanServer()
                        .invoke(
                                new ObjectName("com.sun.management:type=DiagnosticCommand"),
                                "threadPrint",
                                new Object[] {new String[0]},
                                new String[] {String[].class.getName()});
                return dump.toString().contains(name);
            } catch (JMException | RuntimeException noDump) {
                // To stop a modder's hook at a breakpoint is worse than to let a loop run where one can be debugged.
                return true;
            }
        }
    }
}
