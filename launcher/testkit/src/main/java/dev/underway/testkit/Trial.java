package dev.underway.testkit;

import dev.underway.api.mods.Change;
import dev.underway.api.mods.ModInfo;
import dev.underway.api.mods.ModState;
import dev.underway.api.mods.Mods;
import dev.underway.api.mods.Outcome;
import dev.underway.api.state.Data;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Takes the mod through one test, and makes the assertions. */
final class Trial {
    private static final int TICKS_AFTER_SWAP = 120;
    /** Not the random streams: a mod may well draw a number as it starts. */
    private static final List<String> CARRIED = List.of("state", "timers", "entities");

    private final Host host;
    private final Mods mods;
    private Path file;
    private String id = "";

    Trial(Host host, Path file) {
        this.host = host;
        this.mods = host.underway().mods();
        this.file = file;
    }

    static String listed(String headline, List<String> lines) {
        return headline + "\n" + String.join("\n", lines).indent(2).stripTrailing();
    }

    Host host() {
        return host;
    }

    String id() {
        return id;
    }

    void install(List<Path> needed) {
        if (!needed.isEmpty()) {
            done(Change.install(needed));
        }
        id = done(Change.install(file)).mods().get(0);
        require(id + " did not start cleanly.", troubles());
    }

    void tick(int ticks) {
        if (ticks < 0) {
            throw new IllegalArgumentException("Time cannot run backwards. Give 0 or more ticks.");
        }
        host.tick(ticks);
        require("There were errors by tick " + host.underway().platform().now() + ".", host.takeErrors());
    }

    Data state(String name) {
        Data all = host.underway().platform().save().data("state");
        Data own = all.has(id) ? all.data(id) : Data.EMPTY;
        // A save has the running version's records first, and the whole mod's under the entity 0.
        return (own.has(name) ? own.data(name) : Data.EMPTY)
                .keys().stream()
                        .min(Comparator.comparing(Integer::valueOf))
                        .map(version -> own.data(name).data(version))
                        .filter(records -> records.has("0"))
                        .map(records -> records.data("0"))
                        .orElseThrow(() -> new AssertionError(
                                id + " has not set a state '" + name + "' for itself. It has set: " + own.keys()));
    }

    void assertSwapsCleanly(Supplier<?> observation) {
        String headline = id + " does not swap cleanly.";
        require(headline, troubles());
        require(headline, swapAndCompare(observation));
        host.tick(TICKS_AFTER_SWAP);
        require(headline, troubles());
        require(headline, leaks());
    }

    void swapTo(Path version) {
        Outcome outcome = done(Change.swap(version));
        if (!outcome.mods().get(0).equals(id)) {
            throw new AssertionError(version + " is " + outcome.mods().get(0) + ", and not a version of " + id + ".");
        }
        file = version;
        require(id + " does not swap cleanly.", troubles());
    }

    void assertUnloads() {
        done(Change.remove(id));
        require(id + " does not unload.", host.takeErrors());
        require(id + " does not unload.", leaks());
    }

    /** A method of its own, so that what was observed is out of reach when leaks are looked for. */
    private List<String> swapAndCompare(Supplier<?> observation) {
        // First, because looking may open an extension point, or change the mod's state.
        Object observed = observe(observation);
        Data saved = host.underway().platform().save();
        List<String> content = content();
        done(Change.swap(file));
        List<String> lines = troubles();
        Data savedNow = host.underway().platform().save();
        CARRIED.forEach(part -> lines.addAll(Differences.between(part, saved.get(part), savedNow.get(part))));
        lines.addAll(Differences.between("Its content", content, content()));
        lines.addAll(Differences.between("What the test observes", observed, observe(observation)));
        return lines;
    }

    private @Nullable Object observe(Supplier<?> observation) {
        return host.underway().platform().call(observation);
    }

    private List<String> content() {
        return mods.content().stream()
                .filter(each -> each.mod().equals(id))
                .map(each -> each.kind() + " " + each.id())
                .toList();
    }

    private List<String> troubles() {
        List<String> lines = new ArrayList<>(host.takeErrors());
        if (mods.find(id).map(ModInfo::state).orElse(null) != ModState.ACTIVE) {
            lines.add(mods.why(id));
        }
        return lines;
    }

    private List<String> leaks() {
        return mods.leaks().stream()
                .filter(leak -> leak.id().equals(id))
                .map(leak -> "Version " + leak.version() + " is still in memory, held by " + leak.heldBy() + ".")
                .toList();
    }

    private Outcome done(Change change) {
        Outcome outcome = mods.apply(change);
        // A version that hangs or throws as it stops does not fail the change.
        if (!outcome.done() || outcome.message().contains(" did not stop cleanly.")) {
            throw new AssertionError(outcome.message());
        }
        return outcome;
    }

    private static void require(String headline, List<String> faults) {
        if (!faults.isEmpty()) {
            throw new AssertionError(listed(headline, faults));
        }
    }
}
