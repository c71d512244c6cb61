package dev.underway.itests.kit;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.api.host.Platform;
import dev.underway.api.mods.Change;
import dev.underway.api.mods.ModInfo;
import dev.underway.api.mods.Outcome;
import dev.underway.api.state.Data;
import dev.underway.embed.Feature;
import dev.underway.embed.Underway;
import dev.underway.itests.kit.game.Ask;
import dev.underway.itests.kit.game.Said;
import dev.underway.itests.kit.game.Sub;
import dev.underway.kit.module.Modules;
import dev.underway.kit.mutator.Mutators;
import dev.underway.kit.upgrade.UpgradeType;
import dev.underway.kit.upgrade.Upgrades;
import dev.underway.kit.upgrade.VehicleKind;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;

/** A game with two kinds of vehicle, which hears what the test mods say. */
final class TestGame implements AutoCloseable {
    static final Id SCOUT = Id.of("game:scout");
    static final Id HAULER = Id.of("game:hauler");
    static final Id THING = Id.of("game:thing");

    /** A busy machine must not make a mod look hung. */
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    final Platform platform;

    private final Underway underway;
    private final List<Said> said = new ArrayList<>();
    private final List<Throwable> failures = new ArrayList<>();
    private final Map<String, Runnable> reactions = new HashMap<>();
    private Predicate<Said> failing = unused -> false;
    private Data keptAs;

    TestGame(Path home, Feature... features) {
        underway = Underway.at(home)
                .expose(Sub.class.getPackageName())
                .with(features)
                .settings(settings -> settings.hookTimeout(PATIENCE).startTimeout(PATIENCE))
                .start();
        platform = underway.platform();
        platform.game().on(Said.class, this::hear);
        platform.game().on(Ask.class, ask -> ask.answers().add(service(ask.type())));
        if (List.of(features).contains(Feature.UPGRADES)) {
            upgrades().declare(VehicleKind.of(SCOUT, "a", "b", "c").arms(true).energy(Sub.ENERGY));
            upgrades().declare(VehicleKind.of(HAULER, "a").accepts(UpgradeType.PASSIVE));
        }
    }

    <T> T service(Class<T> type) {
        return underway.service(type);
    }

    Upgrades upgrades() {
        return underway.service(Upgrades.class);
    }

    Modules modules() {
        return underway.service(Modules.class);
    }

    Mutators mutators() {
        return underway.service(Mutators.class);
    }

    Entity spawn(Id kind) {
        Entity entity = platform.entities().adopt(kind, null);
        entity.set(Sub.ORE, 0);
        return entity;
    }

    /** The entity with the same id in this game's world as it is now. */
    Entity again(Entity entity) {
        return platform.entities().find(entity.id()).orElseThrow();
    }

    void install(Path... jars) {
        change(Change.install(jars));
    }

    void remove(String mod) {
        change(Change.remove(mod));
    }

    void change(Change change) {
        Outcome outcome = underway.mods().apply(change);
        assertThat(outcome.done()).as(outcome.message()).isTrue();
    }

    /** Installs what must be refused, and returns the message. */
    String refusal(Path... jars) {
        Outcome outcome = underway.install(jars);
        assertThat(outcome.done()).as(outcome.message()).isFalse();
        return outcome.message();
    }

    /** The mod as it stands once the platform has dealt with any faults. */
    ModInfo settled(String mod) {
        underway.mods().settle();
        return underway.mods().find(mod).orElseThrow();
    }

    void play(int ticks) {
        for (int i = 0; i < ticks; i++) {
            underway.tick();
        }
    }

    /** The bytes that 60 ticks allocate. Rounds are short, so that the JIT cannot hide garbage. */
    long garbage() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        // The least counts, as linking a call allocates once.
        for (int round = 0; round < 3; round++) {
            long start = threads.getCurrentThreadAllocatedBytes();
            play(60);
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - start);
        }
        return least;
    }

    void load(Data save) {
        platform.load(save, entity -> null);
    }

    void saveAndLoad() {
        load(platform.save());
    }

    /** What the mods have said since the test last asked. */
    List<String> heard() {
        return drain(Said::text);
    }

    /** The same, each line after the major version of the mod: {@code v2 added}. */
    List<String> heardWithVersions() {
        return drain(line -> "v" + line.version().charAt(0) + " " + line.text());
    }

    /** Does something from inside the next hook that says this. */
    void inside(String text, Runnable action) {
        reactions.put(text, action);
    }

    /** Has hooks throw when they say something that passes this test. */
    void failWhen(Predicate<Said> test) {
        failing = test;
    }

    /** Has it outlast {@link #close}, for {@link #reset} to bring it back to the world that it has now. */
    void keep() {
        keptAs = platform.save();
    }

    /** Removes all mods but the one named, and loads the world that was kept. */
    void reset(String spared) {
        failing = unused -> false;
        reactions.clear();
        failures.clear();
        underway.mods().settle();
        underway.mods().list().stream()
                .map(ModInfo::id)
                .filter(id -> !id.equals(spared))
                .forEach(this::remove);
        load(keptAs);
        said.clear();
    }

    void discard() {
        underway.close();
    }

    /** The guard would hide an exception of the kit's own, so every test ends by looking for one. */
    @Override
    public void close() {
        if (keptAs == null) {
            underway.close();
        }
        assertThat(failures).isEmpty();
        assertThat(reactions).as("hooks that were never reached").isEmpty();
    }

    private List<String> drain(Function<Said, String> form) {
        List<String> lines = said.stream().map(form).toList();
        said.clear();
        return lines;
    }

    private void hear(Said line) {
        said.add(line);
        if (failing.test(line)) {
            line.cancel();
        }
        Runnable reaction = reactions.remove(line.text());
        if (reaction != null) {
            try {
                reaction.run();
            } catch (RuntimeException | AssertionError failure) {
                failures.add(failure);
            }
        }
    }
}
