package dev.underway.itests.swap;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.api.Layers;
import dev.underway.api.content.Extension;
import dev.underway.api.mods.Change;
import dev.underway.fixtures.Sample;
import dev.underway.fixtures.game.Notes;
import dev.underway.fixtures.game.Spell;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

public class LeaksIT extends OnFelix {
    @Test
    public void hundredsOfSwapsLeaveNoClassLoaderOrBundle() {
        Layers<String> tide = rig.platform().layers("low");
        Path[] jars = Stream.of("1.0.0", "2.0.0")
                .map(version -> rig.build(Sample.of("reef", version)
                        .member("record Ping() {} static final ThreadLocal<Object> LOCAL = new ThreadLocal<>();")
                        .activate("""
                                LOCAL.set(this);
                                mod.on(Ping.class, ping -> {});
                                mod.on(dev.underway.api.mods.Notice.class, notice -> mod.publish(new Ping()));
                                mod.async(() -> { LOCAL.set(this); return new Ping(); }, ping -> {});
                                mod.timer("long", () -> {});""")))
                .toArray(Path[]::new);
        List<WeakReference<ClassLoader>> loaders = new ArrayList<>();
        List<WeakReference<Bundle>> bundles = new ArrayList<>();
        List<Extension<Spell>> kept = new ArrayList<>();
        for (int swap = 0; swap < 200; swap++) {
            rig.install(jars[swap % 2]);
            rig.tick(1);
            Extension<Spell> spell =
                    rig.platform().extensionPoint(Spell.class).all().get(0);
            spell.scope().layer(tide, (base, soFar) -> "high");
            spell.run(content ->
                    loaders.add(new WeakReference<>(content.getClass().getClassLoader())));
            spell.run(content -> bundles.add(new WeakReference<>(FrameworkUtil.getBundle(content.getClass()))));
            kept.add(spell);
        }
        assertThat(rig.casts()).containsExactly("reef 2.0.0 200");
        rig.done(Change.remove("reef"));

        assertThat(rig.mods().leaks()).isEmpty();
        assertThat(loaders).hasSize(200).allMatch(loader -> loader.refersTo(null));
        // Some weak tables let go of their values only when they are next used.
        rig.install(jars[0]);
        rig.done(Change.remove("reef"));
        assertThat(rig.mods().leaks()).isEmpty();
        assertThat(bundles).hasSize(200).allMatch(bundle -> bundle.refersTo(null));
        assertThat(kept).noneMatch(spell -> spell.run(Spell::cast));
        assertThat(tide.value()).isEqualTo("low");
    }

    @Test
    public void aThreadThatAModLeftRunningIsNamed() {
        rig.install(Sample.of("reef", "1.0.0").activate("""
                new Thread(() -> { try { Notes.await("go"); } catch (InterruptedException e) {} }, "pump").start();"""));
        rig.done(Change.remove("reef"));
        assertThat(rig.mods().leaks()).singleElement().satisfies(leak -> {
            assertThat(leak.id() + " " + leak.version()).isEqualTo("reef 1.0.0");
            assertThat(leak.heldBy()).contains("the thread 'pump'");
        });
        Notes.add("go");
        rig.tickUntil(() -> rig.mods().leaks().isEmpty());
    }
}
