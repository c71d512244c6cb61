package dev.underway.itests.swap;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.api.mods.Change;
import dev.underway.api.mods.ModState;
import dev.underway.api.mods.Outcome;
import dev.underway.fixtures.ModJar;
import dev.underway.fixtures.Sample;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.junit.Test;

public class DependentsIT extends OnFelix {
    private Path sonar(String version) {
        return rig.build(ModJar.of("sonar", version)
                .exported()
                .source("public record Ping(String from) {}")
                .source("public interface Depth { Ping ping(); }")
                .source("""
                        @Component public class Sounder implements Depth {
                          @Activate public Sounder(@Reference Mod mod) {
                            mod.every(Ticks.of(1), () -> mod.publish(ping()));
                          }
                          public Ping ping() { return new Ping("%s"); }
                        }""".formatted(version)));
    }

    private Path reef(String version, Path sonar) {
        return rig.build(user("reef", version).jar().against(sonar));
    }

    private static Sample user(String id, String version) {
        return Sample.of(id, version)
                .reference("mod.sonar.Depth depth")
                .activate("mod.on(mod.sonar.Ping.class, ping -> trace(ping.from() + \" \" + depth.ping().from()));");
    }

    private List<String> heard() {
        rig.traces();
        rig.tick(1);
        return rig.traces();
    }

    @Test
    public void aDependentIsWiredToTheNewVersionInTheSameTransaction() {
        Path first = sonar("1.0.0");
        rig.install(reef("1.0.0", first), first);
        assertThat(heard()).containsExactly("1.0.0 1.0.0");
        assertThat(rig.mods().find("reef").orElseThrow().uses()).containsExactly("sonar");

        Outcome swap = rig.install(sonar("1.1.0"));
        assertThat(swap.message()).isEqualTo("sonar 1.0.0 was swapped for 1.1.0.\n  reef 1.0.0 was restarted with it.");
        assertThat(heard()).containsExactly("1.1.0 1.1.0");
        assertThat(rig.casts()).containsExactly("reef 1.0.0 2");
        assertThat(rig.mods().leaks()).isEmpty();
    }

    @Test
    public void aRollbackWiresDependentsToTheLowerVersion() {
        Path first = sonar("1.0.0");
        rig.install(first, reef("1.0.0", first));
        rig.install(sonar("1.1.0"));
        rig.done(Change.rollback("sonar"));
        assertThat(heard()).containsExactly("1.0.0 1.0.0");
    }

    @Test
    public void swappingADependentLeavesWhatItNeedsAlone() {
        Path sonar = sonar("1.0.0");
        rig.install(sonar, reef("1.0.0", sonar));
        assertThat(rig.install(reef("2.0.0", sonar)).mods()).containsExactly("reef");
        assertThat(heard()).containsExactly("1.0.0 1.0.0");
    }

    @Test
    public void dependentsOfDependentsRestartToo() {
        Path base = rig.build(ModJar.of("base", "1.0.0")
                .exported()
                .source("public class Base { public static String v() { return \"one\"; } }"));
        Path middle = rig.build(ModJar.of("middle", "1.0.0")
                .exported()
                .against(base)
                .source("public class Middle { public static String v() { return mod.base.Base.v(); } }"));
        rig.install(
                base,
                middle,
                rig.build(Sample.of("top", "1.0.0")
                        .member("mod.middle.Middle middle;")
                        .onStart("trace(middle.v());")
                        .jar()
                        .against(middle)));
        rig.install(ModJar.of("base", "1.1.0")
                .exported()
                .source("public class Base { public static String v() { return \"two\"; } }"));
        assertThat(rig.traces()).containsExactly("one", "two");
    }

    @Test
    public void anUpdateThatADependentCannotUseIsRefusedUntilBothComeAtOnce() {
        Path first = sonar("1.0.0");
        Path second = sonar("2.0.0");
        rig.install(first, reef("1.0.0", first));
        assertThat(rig.refused(Change.install(second)))
                .startsWith("sonar 2.0.0 was not installed; sonar 1.0.0 is still running.")
                .contains("reef 1.0.0, which has to restart", "mod:install reef.jar sonar.jar")
                .doesNotContain("osgi.wiring");
        assertThat(heard()).containsExactly("1.0.0 1.0.0");

        rig.install(second, reef("2.0.0", second));
        assertThat(heard()).containsExactly("2.0.0 2.0.0");
    }

    @Test
    public void aDependentThatFailsToRestartKeepsTheOldPairRunning() {
        Path first = sonar("1.0.0");
        rig.install(
                first,
                rig.build(user("reef", "1.0.0")
                        .activate("if (!depth.ping().from().equals(\"1.0.0\")) fail(\"picky\");")
                        .jar()
                        .against(first)));
        assertThat(rig.refused(Change.install(sonar("1.1.0")))).contains("reef 1.0.0", "picky");
        assertThat(heard()).containsExactly("1.0.0 1.0.0");
        assertThat(rig.mods().leaks()).isEmpty();
    }

    @Test
    public void aDependentIsBlockedWhileWhatItNeedsIsAway() {
        Path sonar = sonar("1.0.0");
        rig.install(sonar, reef("1.0.0", sonar));
        rig.tick(2);
        rig.done(Change.disable("sonar"));
        assertThat(rig.stateOf("reef")).isEqualTo(ModState.BLOCKED);
        assertThat(rig.mods().why("reef")).contains("sonar 1.0.0, which is disabled", "mod:enable sonar");
        assertThat(rig.casts()).isEmpty();
        rig.done(Change.enable("sonar"));
        assertThat(rig.casts()).containsExactly("reef 1.0.0 2");

        rig.done(Change.remove("sonar"));
        assertThat(problemOf("reef")).contains("sonar, which was removed");
        assertThat(rig.mods().leaks()).isEmpty();
        assertThat(rig.install(sonar).message()).contains("reef 1.0.0 has started too.");
    }

    @Test
    public void anOptionalReferenceSeesOneVersionAtATime() {
        Path api = rig.build(ModJar.of("sea", "1.0.0").exported().source("public interface Fish { String name(); }"));
        Function<String, ModJar> fish = version -> ModJar.of("eel", version)
                .against(api)
                .source("@Component public class Eel implements mod.sea.Fish { public String name() { return \""
                        + version + "\"; } }");
        rig.install(
                api,
                rig.build(Sample.of("reef", "1.0.0")
                        .member("@Reference volatile List<mod.sea.Fish> fish;")
                        .eachTick("trace(fish.stream().map(each -> each.name()).toList());")
                        .jar()
                        .against(api)));
        for (String version : List.of("1.0.0", "2.0.0")) {
            CompletableFuture<Outcome> change = rig.mods().submit(Change.install(rig.build(fish.apply(version))));
            rig.tickUntil(change::isDone);
            rig.tick(1);
        }
        assertThat(rig.traces().stream().distinct()).containsExactly("[]", "[1.0.0]", "[2.0.0]");
    }

    @Test
    public void anOrdinaryBundleInstallsAndSwapsLikeAnyMod() {
        Path older = BUNDLES.resolve("commons-lang3-3.17.0.jar");
        rig.install(older);
        rig.install(Sample.of("reef", "1.0.0")
                .onStart("trace(org.apache.commons.lang3.StringUtils.class.getPackage().getImplementationVersion());")
                .jar()
                .against(older));
        rig.install(BUNDLES.resolve("commons-lang3-3.18.0.jar"));
        rig.done(Change.rollback("org.apache.commons.lang3"));
        assertThat(rig.traces()).containsExactly("3.17.0", "3.18.0", "3.17.0");
        assertThat(rig.mods().leaks()).isEmpty();
    }
}
