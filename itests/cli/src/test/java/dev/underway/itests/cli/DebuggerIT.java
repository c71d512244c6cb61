package dev.underway.itests.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jdi.Bootstrap;
import com.sun.jdi.ReferenceType;
import com.sun.jdi.StackFrame;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.connect.AttachingConnector;
import com.sun.jdi.connect.Connector;
import com.sun.jdi.event.BreakpointEvent;
import com.sun.jdi.event.ClassPrepareEvent;
import com.sun.jdi.event.Event;
import com.sun.jdi.event.EventSet;
import com.sun.jdi.request.ClassPrepareRequest;
import dev.underway.fixtures.GameProcess;
import dev.underway.fixtures.ModFolder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Does what an IDE's debugger does, through the same interface. */
class DebuggerIT {
    private static final String SOURCE = """
            package dive; import dev.underway.api.*; import org.osgi.service.component.annotations.*;
            @Component(immediate = true) public class Gauge {
                @Activate public Gauge(@Reference Mod mod) { mod.every(Ticks.of(1), () -> read(mod)); }
                void read(Mod mod) {
                    int depth = %d;%s
                    mod.log().info("depth " + depth);
                }
            }""";

    @TempDir
    Path work;

    @Test
    void itStopsAtALineThatOnlyTheNewVersionHas() throws Exception {
        save(SOURCE.formatted(10, ""));
        try (GameProcess game = start()) {
            VirtualMachine debugger = attach(game);
            ClassPrepareRequest loads = debugger.eventRequestManager().createClassPrepareRequest();
            loads.addClassFilter("dive.Gauge");
            loads.enable();

            save(SOURCE.formatted(20, "\n\n\ndepth += 5;"));
            ReferenceType fresh = next(debugger, ClassPrepareEvent.class).referenceType();
            debugger.eventRequestManager()
                    .createBreakpointRequest(fresh.locationsOfLine(9).get(0))
                    .enable();
            debugger.resume();
            game.awaitErr("was swapped");
            game.send("game:step 1\n".getBytes(StandardCharsets.UTF_8));

            StackFrame frame = next(debugger, BreakpointEvent.class).thread().frame(0);
            assertThat(frame.location().sourceName()).isEqualTo("Gauge.java");
            assertThat(frame.getValue(frame.visibleVariableByName("depth"))).hasToString("25");
            debugger.dispose();
            game.awaitErr("depth 25");
            assertThat(game.run("mod:why dive").out()).contains("dive 1.0.0 is active");
        }
    }

    /** No mod can make the game's own code throw, so the debugger takes a part of the world away. */
    @Test
    void aFailureOfTheGameItselfGetsOneCrashReportAndTheShellGoesOn() throws Exception {
        try (GameProcess game = start()) {
            VirtualMachine debugger = attach(game);
            ReferenceType world = debugger.classesByName("dev.underway.trench.engine.world.World")
                    .get(0);
            world.instances(1).get(0).setValue(world.fieldByName("appliedOres"), null);
            debugger.dispose();

            assertThat(game.run("game:step 20").out()).contains("Ran 20 ticks.");
            Path report = Path.of(game.awaitErr("(?<=The crash report is ).*(?=\\n)"));
            assertThat(report).content().contains("NullPointerException", "trench 0.", "drill-arm 1.0.0 active");
            assertThat(report.getParent().toFile().list())
                    .containsExactlyInAnyOrder(
                            "underway.log", "audit.log", report.getFileName().toString());
        }
    }

    private GameProcess start() {
        ProcessBuilder command =
                GameProcess.command("run", "--home", work.toString(), "--port", "0", "--paused", "--script", "-");
        command.environment()
                .merge(
                        "JAVA_OPTS",
                        " -agentlib:jdwp=transport=dt_socket,server=y,suspend=n,address=127.0.0.1:0",
                        String::concat);
        return GameProcess.start(command);
    }

    private void save(String source) {
        ModFolder.of("dive", "1.0.0").file("src/dive/Gauge.java", source).writeTo(work.resolve("mods/dive"));
    }

    private static VirtualMachine attach(GameProcess game) throws Exception {
        game.page();
        AttachingConnector socket = Bootstrap.virtualMachineManager().attachingConnectors().stream()
                .filter(connector -> connector.name().equals("com.sun.jdi.SocketAttach"))
                .findFirst()
                .orElseThrow();
        Map<String, Connector.Argument> arguments = socket.defaultArguments();
        arguments.get("hostname").setValue("127.0.0.1");
        arguments.get("port").setValue(game.awaitOut("(?<=address: )\\d+(?=\\s)"));
        return socket.attach(arguments);
    }

    private static <T extends Event> T next(VirtualMachine debugger, Class<T> type) throws InterruptedException {
        EventSet events = debugger.eventQueue().remove(90_000);
        assertThat(events).as("the debugger's events").hasOnlyElementsOfType(type);
        return type.cast(events.eventIterator().next());
    }
}
