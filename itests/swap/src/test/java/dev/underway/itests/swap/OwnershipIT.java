package dev.underway.itests.swap;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.api.entity.Stat;
import dev.underway.api.entity.Stats;
import dev.underway.api.mods.Change;
import dev.underway.fixtures.Sample;
import dev.underway.fixtures.game.Notes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.BiFunction;
import org.junit.Test;

/** Tasks, listeners, layers, resources and the log: each belongs to one version of one mod. */
public class OwnershipIT extends OnFelix {
    @Test
    public void allThatAModRegisteredEndsWithIt() throws InterruptedException {
        rig.install(Sample.of("reef", "1.0.0").activate("""
                mod.every(Ticks.of(1), () -> trace("task"));
                mod.on(String.class, text -> trace("listener"));
                mod.own(() -> Notes.add("closed"));
                mod.async(() -> {
                  Notes.add("working");
                  try { Notes.await("never"); } finally { Notes.add("interrupted"); }
                  return "";
                }, result -> trace("result"));"""));
        rig.tick(1);
        rig.platform().game().publish("hello");
        assertThat(rig.traces()).containsExactly("task", "listener");
        Notes.await("working");

        rig.done(Change.remove("reef"));
        Notes.await("interrupted");
        rig.tick(1);
        rig.platform().game().publish("hello");
        assertThat(rig.traces()).isEmpty();
        assertThat(Notes.take()).contains("closed");
    }

    @Test
    public void aBeatAndANamedTimerAreKeptAcrossASwap() {
        Path reef = rig.build(Sample.of("reef", "1.0.0").activate("""
                mod.every(Ticks.of(10), () -> trace("beat " + mod.now()));
                Timer fuse = mod.timer("fuse", () -> trace("bang " + mod.now()));
                mod.on(String.class, text -> fuse.start(Ticks.of(15)));"""));
        rig.install(reef);
        rig.platform().game().publish("light");
        rig.tick(7);
        rig.install(reef);
        rig.tick(5);
        rig.refused(Sample.of("reef", "2.0.0").onStart("fail(\"no\");"));
        rig.tick(8);
        assertThat(rig.traces()).containsExactly("beat 10", "bang 15", "beat 20");
    }

    @Test
    public void aDelayedTaskRunsOnceUnlessItIsCancelled() {
        rig.install(Sample.of("reef", "1.0.0").activate("""
                mod.after(Ticks.of(3), () -> trace(mod.now()));
                Registration later = mod.after(Ticks.of(5), () -> trace("cancelled"));
                mod.after(Ticks.of(4), later::cancel);"""));
        rig.tick(10);
        assertThat(rig.traces()).containsExactly("3");
    }

    @Test
    public void slowWorkRunsElsewhereAndComesBackToTheGameThread() {
        rig.install(Sample.of("reef", "1.0.0").activate("""
                mod.async(() -> Thread.currentThread().getName(), far -> Notes.add(far + " to " + Thread.currentThread().getName()));"""));
        rig.tickUntil(() -> Notes.has(
                "underway-async reef 1.0.0 to " + Thread.currentThread().getName()));
    }

    @Test
    public void listenersRunByPriorityUntilOneCancels() {
        rig.install(Sample.of("reef", "1.0.0")
                .member("static class Knock extends Cancellable {}")
                .activate("""
                mod.on(Knock.class, Order.of(-1), knock -> trace("too late"));
                mod.on(Knock.class, knock -> { trace("second"); knock.cancel(); });
                mod.on(Knock.class, Order.of(5), knock -> trace("first"));
                mod.onStart(() -> trace(mod.publish(new Knock()).cancelled()));"""));
        assertThat(rig.traces()).containsExactly("first", "second", "true");
    }

    @Test
    public void removingLayersRestoresTheValueExactly() {
        Stat speed = Stat.of("game:speed", 0);
        Entity hull = rig.platform().entities().adopt(Id.of("game:hull"), null);
        hull.stats().base(Stats.NONE.with(speed, 0.1));
        BiFunction<String, String, Sample> layer = (id, change) -> Sample.of(id, "1.0.0")
                .reference("Entities entities")
                .onStart("mod.layer(entities.all().get(0).stats(), (base, soFar) -> soFar." + change
                        + "(Stat.of(\"game:speed\", 0), 0.7));");
        rig.install(layer.apply("b", "times"));
        rig.install(layer.apply("a", "plus"));
        assertThat(hull.get(speed)).isEqualTo((0.1 + 0.7) * 0.7);
        rig.done(Change.remove("a"));
        assertThat(hull.get(speed)).isEqualTo(0.1 * 0.7);
        rig.done(Change.remove("b"));
        assertThat(hull.get(speed)).isEqualTo(0.1);
    }

    @Test
    public void aModsLogIsUnderItsNameAndCannotPassForAnothers() throws IOException {
        rig.install(Sample.of("reef", "1.0.0").activate("mod.log().info(\"caf\\u00e9\\nERROR [kelp] forged\");"));
        assertThat(logFile()).contains("INFO [reef] café\n  ERROR [kelp] forged");
    }
}
