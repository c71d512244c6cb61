package dev.underway.itests.embedding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import dev.underway.api.content.ExtensionPoint;
import dev.underway.api.mods.Change;
import dev.underway.embed.Underway;
import dev.underway.fixtures.ModFolder;
import dev.underway.fixtures.ModJar;
import dev.underway.fixtures.Rig;
import dev.underway.fixtures.Sample;
import dev.underway.fixtures.game.Spell;
import dev.underway.fixtures.game.Trace;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.lang.ref.WeakReference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmbeddingIT {
    @TempDir
    Path folder;

    private Underway start(String home) {
        return Underway.at(folder.resolve(home))
                .expose("dev.underway.fixtures.game")
                .start();
    }

    private Rig rig(Underway mods) {
        return new Rig(mods.platform(), folder.resolve("work"));
    }

    @Test
    void twoPlatformsInOneJvmDoNotInterfere() {
        try (Underway second = start("second")) {
            Rig right = rig(second);
            try (Underway first = start("first")) {
                Rig left = rig(first);
                left.install(Sample.of("reef", "1.0.0").eachTick("trace(\"left\");"));
                right.install(Sample.of("reef", "2.0.0"));
                left.tick(3);
                right.tick(5);
                left.install(Sample.of("reef", "1.1.0"));
                assertThat(left.casts()).containsExactly("reef 1.1.0 3");
                assertThat(right.casts()).containsExactly("reef 2.0.0 5");
                assertThat(right.traces()).isEmpty();
                assertThat(left.mods().leaks()).isEmpty();
            }
            right.install(Sample.of("reef", "2.1.0"));
            assertThat(right.casts()).containsExactly("reef 2.1.0 5");
            assertThat(right.mods().leaks()).isEmpty();
            forgetsARetiredBundle(right);
        }
    }

    /** Its class loader goes in any case, so no leak is listed. */
    private static void forgetsARetiredBundle(Rig rig) {
        rig.install(rig.build(ModJar.of("kelp", "1.0.0").source("""
        @Component public class Kelp {
          @Activate public Kelp(@Reference Mod mod, org.osgi.framework.BundleContext context) {
            System.getProperties().put("kelp", new java.lang.ref.WeakReference<>(context.getBundle()));
          }
        }""")));
        WeakReference<?> bundle = (WeakReference<?>) System.getProperties().remove("kelp");
        rig.done(Change.remove("kelp"));
        rig.install(Sample.of("reef", "2.2.0"));
        Rig.await(() -> {
            System.gc();
            return bundle.refersTo(null);
        });
    }

    @Test
    void aHomeHasOneOwnerAtATime() {
        try (Underway first = start("home")) {
            assertThatThrownBy(() -> start("home")).hasMessageContaining("is in use by another running game");
            rig(first).install(Sample.of("reef", "1.0.0"));
        }
        try (Underway again = start("home")) {
            assertThat(rig(again).casts()).containsExactly("reef 1.0.0 0");
        }
    }

    @Test
    void aHomeThatIsAFileIsExplained() throws IOException {
        Files.createFile(folder.resolve("file"));
        assertThatThrownBy(() -> start("file")).hasMessageContaining("Choose a folder that you may write to");
    }

    @Test
    void modsSeeOnlyThePackagesThatTheGameExposes() {
        try (Underway mods = start("home")) {
            assertThat(rig(mods).refused(Sample.of("spy", "1.0.0").member("public com.example.game.Wizards game;")))
                    .contains("the package com.example.game, which neither the game nor any installed mod provides");
            assertThat(rig(mods)
                            .refused(Sample.of("spy", "1.0.0").member("public dev.underway.internal.Kernel kernel;")))
                    .contains("It uses the package dev.underway.internal, which is internal to Underway.");
            Path source = ModFolder.of("spy", "1.0.0")
                    .source("public class Spy { public dev.underway.kernel.spi.Swaps swaps; }")
                    .writeTo(folder.resolve("spy"));
            assertThat(rig(mods).refused(Change.install(source)))
                    .contains("It uses the package dev.underway.kernel.spi, which is internal to Underway.");
        }
    }

    @Test
    void modsGetWhatTheGameOffers() {
        try (Underway mods = Underway.at(folder.resolve("home"))
                .expose("dev.underway.fixtures.game")
                .offer(Trace.class, new Trace("the game's own"))
                .start()) {
            Rig rig = rig(mods);
            rig.install(ModJar.of("reef", "1.0.0").source("""
                    @Component public class Echo implements Spell {
                        @Reference Trace offered;
                        public String cast() { return offered.text(); }
                    }"""));
            assertThat(rig.casts()).containsExactly("the game's own");
        }
    }

    @Test
    void thePlatformPrintsNothingAndLeavesNoThread() {
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        PrintStream out = System.out;
        PrintStream err = System.err;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
        System.setErr(System.out);
        try (Underway mods = start("home")) {
            Rig rig = rig(mods);
            rig.install(Sample.of("reef", "1.0.0")
                    .activate("mod.async(() -> 1, one -> {});")
                    .deactivate("fail(\"no\");"));
            rig.refused(Sample.of("reef", "2.0.0").activate("fail(\"no\");"));
        } finally {
            System.setOut(out);
            System.setErr(err);
        }
        assertThat(printed.toString(StandardCharsets.UTF_8)).isEmpty();
        Rig.await(() -> before.containsAll(Thread.getAllStackTraces().keySet()));
    }

    @Test
    void anIdleTickAllocatesNothing() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        try (Underway mods = start("home")) {
            rig(mods).install(ModJar.of("reef", "1.0.0").source("""
                    @Component public class Quiet implements Spell {
                      @Activate public Quiet(@Reference Mod mod) {
                        Object ping = new Object();
                        mod.on(Object.class, event -> {});
                        mod.every(Ticks.of(1), () -> mod.publish(ping));
                      }
                      public String cast() { return ""; }
                    }"""));
            ExtensionPoint<Spell> spells = mods.extensionPoint(Spell.class);
            long least = Long.MAX_VALUE;
            for (int round = 0; round < 5; round++) {
                long start = threads.getCurrentThreadAllocatedBytes();
                for (int tick = 0; tick < 1_000; tick++) {
                    mods.tick();
                    spells.forEach(Spell::cast);
                }
                least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - start);
            }
            assertThat(least).isZero();
        }
    }
}
