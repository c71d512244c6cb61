package dev.underway.itests.runaway;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jdi.Bootstrap;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.connect.AttachingConnector;
import com.sun.jdi.connect.Connector;
import dev.underway.embed.Underway;
import dev.underway.fixtures.GameProcess;
import dev.underway.fixtures.Sample;
import dev.underway.fixtures.game.Spell;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The mod sleeps, which to the watchdog is the same as a breakpoint that holds the game thread alone. */
class DebuggerIT {
    @TempDir
    Path folder;

    @Test
    void noBudgetRunsWhileADebuggerIsAttached() throws Exception {
        String pause = "try { Thread.sleep(%d); } catch (InterruptedException e) { fail(\"woken\"); }"
                .formatted(Game.BUDGET.multipliedBy(3).toMillis());
        Path jar = Sample.of("reef", "1.0.0").activate(pause).cast(pause).jar().build(folder);
        try (GameProcess game = GameProcess.start(new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-agentlib:jdwp=transport=dt_socket,server=y,suspend=n,address=127.0.0.1:0",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Host.class.getName(),
                folder.resolve("home").toString(),
                jar.toString()))) {
            VirtualMachine debugger = attach(game.awaitOut("(?<=address: )\\d+(?=\\n)"));
            game.takeOut("\n");
            assertThat(cast(game)).isEqualTo("reef 1.0.0 0");

            debugger.dispose();
            game.takeOut("Listening");
            game.takeOut("\n");
            assertThat(cast(game)).isEqualTo("stopped");
        }
    }

    private static String cast(GameProcess game) {
        game.send(new byte[] {'\n'});
        return game.takeOut("\n");
    }

    private static VirtualMachine attach(String port) throws Exception {
        AttachingConnector socket = Bootstrap.virtualMachineManager().attachingConnectors().stream()
                .filter(connector -> connector.name().equals("com.sun.jdi.SocketAttach"))
                .findFirst()
                .orElseThrow();
        Map<String, Connector.Argument> arguments = socket.defaultArguments();
        arguments.get("hostname").setValue("127.0.0.1");
        arguments.get("port").setValue(port);
        return socket.attach(arguments);
    }

    /** A game that starts with the first line of its input, and casts the mod's spell for each. */
    static final class Host {
        private Host() {}

        public static void main(String[] arguments) throws IOException {
            BufferedReader input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
            input.readLine();
            try (Underway mods = Underway.at(Path.of(arguments[0]))
                    .expose("dev.underway.fixtures.game")
                    .settings(settings -> settings.hookTimeout(Game.BUDGET).startTimeout(Game.BUDGET))
                    .start()) {
                mods.install(Path.of(arguments[1]));
                do {
                    System.out.println(
                            mods.extensionPoint(Spell.class).all().get(0).call(Spell::cast, "stopped"));
                } while (input.readLine() != null);
            }
        }
    }
}
