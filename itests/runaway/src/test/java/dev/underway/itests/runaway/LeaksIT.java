package dev.underway.itests.runaway;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.api.mods.Change;
import dev.underway.api.mods.Leak;
import dev.underway.fixtures.ModJar;
import dev.underway.fixtures.Sample;
import dev.underway.fixtures.game.Notes;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class LeaksIT extends Game {
    private static final String WAIT = "try { Notes.await(\"go\"); } catch (InterruptedException e) {}";

    /** In one test, since each search reads a dump of the whole heap. */
    @Test
    void eachRetiredVersionIsListedWithItsHolder() {
        rig.install(
                Sample.of("keeper", "1.0.0")
                        .member("final List<Object> seen = new ArrayList<>();")
                        .activate("mod.on(Optional.class, event -> seen.add(event.get()));")
                        .jar(),
                mod("kept", "mod.publish(Optional.of(this));"),
                mod("global", "System.getProperties().put(\"runaway.global\", this);"),
                mod("threaded", "new Thread(() -> {" + WAIT + "}, \"pump \u6d77\").start();"),
                mod(
                        "timed",
                        "new java.util.Timer(\"clock\", true).schedule(new TimerTask() { public void run() {} }, 1L << 40);"),
                mod("hooked", "Runtime.getRuntime().addShutdownHook(new Thread(() -> {}, \"farewell\"));"),
                mod("clean", ""),
                Sample.of("local", "1.0.0")
                        .member("static final ThreadLocal<Object> LOCAL = new ThreadLocal<>();")
                        .cast("LOCAL.set(this);")
                        .jar());
        rig.casts();
        rig.mods().list().stream()
                .filter(mod -> !mod.id().equals("keeper"))
                .forEach(mod -> rig.done(Change.remove(mod.id())));

        Map<String, String> holders = holders();
        assertThat(holders).containsOnlyKeys("kept", "global", "threaded", "timed", "hooked", "local");
        assertThat(holders.get("kept")).isEqualTo("the mod keeper 1.0.0, through the field mod.keeper.Main.seen");
        assertThat(holders.get("global")).isEqualTo("the static field java.lang.System.props");
        assertThat(holders.get("threaded")).isEqualTo("the thread 'pump \u6d77'");
        assertThat(holders.get("timed")).isEqualTo("the thread 'clock'");
        assertThat(holders.get("hooked")).isEqualTo("a shutdown hook, the thread 'farewell'");
        assertThat(holders.get("local")).isEqualTo("a thread-local on the thread 'main'");
        assertThat(home.resolve("store/heap")).doesNotExist();

        Notes.add("go");
        System.getProperties().remove("runaway.global");
        rig.done(Change.remove("keeper"));
        rig.tickUntil(() -> Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().startsWith("pump")));
        assertThat(holders()).containsOnlyKeys("timed", "hooked", "local");
    }

    private static ModJar mod(String id, String whenCast) {
        return Sample.of(id, "1.0.0").cast(whenCast).jar();
    }

    private Map<String, String> holders() {
        return rig.mods().leaks().stream().collect(Collectors.toMap(Leak::id, Leak::heldBy));
    }
}
