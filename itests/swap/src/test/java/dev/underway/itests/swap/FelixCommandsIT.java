package dev.underway.itests.swap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.underway.api.mods.Change;
import dev.underway.api.mods.ModState;
import dev.underway.fixtures.ModJar;
import dev.underway.fixtures.Sample;
import dev.underway.fixtures.game.Notes;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import org.junit.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;

/** What Felix's install, start, stop, update and uninstall do, from another thread while the game plays. */
public class FelixCommandsIT extends OnFelix {
    private final List<String> seen = new ArrayList<>();

    private static Sample reef(String version) {
        return Sample.of("reef", version)
                .member("volatile boolean down;")
                .deactivate("down = true;")
                .cast("if (down) Notes.add(\"called after its stop\");");
    }

    private <T> T whilePlaying(Callable<T> command) throws Exception {
        FutureTask<T> task = new FutureTask<>(command);
        new Thread(task, "felix-command").start();
        rig.tickUntil(() -> {
            seen.add(rig.casts().toString());
            return task.isDone();
        });
        rig.mods().settle();
        assertThat(Notes.take()).isEmpty();
        assertThat(seen).noneMatch(casts -> casts.contains("!") || casts.matches(".*reef.*reef.*"));
        return task.get();
    }

    private void whilePlaying(Bundle bundle, Command command) throws Exception {
        whilePlaying(() -> {
            command.run(bundle);
            return bundle;
        });
    }

    private interface Command {
        void run(Bundle bundle) throws Exception;
    }

    private Bundle install(Path jar) throws Exception {
        return whilePlaying(() -> context.installBundle(jar.toUri().toString()));
    }

    private void update(Path jar) throws Exception {
        whilePlaying(bundlesOf("reef").get(0), bundle -> bundle.update(Files.newInputStream(jar)));
    }

    private int count() {
        return Integer.parseInt(rig.casts().get(0).replaceFirst(".* ", ""));
    }

    @Test
    public void installStartStopAndUninstall() throws Exception {
        Bundle reef = install(rig.build(reef("1.0.0")));
        assertThat(rig.stateOf("reef")).isEqualTo(ModState.DISABLED);
        whilePlaying(reef, Bundle::start);
        rig.tick(1_000);
        assertThat(rig.stateOf("reef")).isEqualTo(ModState.ACTIVE);

        whilePlaying(reef, Bundle::stop);
        assertThat(rig.casts()).isEmpty();
        assertThat(rig.stateOf("reef")).isEqualTo(ModState.DISABLED);
        whilePlaying(reef, Bundle::start);
        assertThat(count()).isGreaterThanOrEqualTo(1_000);

        whilePlaying(reef, Bundle::uninstall);
        assertThat(rig.casts()).isEmpty();
        assertThat(rig.mods().list()).isEmpty();
    }

    @Test
    public void whatFelixStartedSurvivesARestart() throws Exception {
        whilePlaying(install(rig.build(reef("1.0.0"))), Bundle::start);
        restart();
        assertThat(rig.casts()).containsExactly("reef 1.0.0 0");
    }

    @Test
    public void updateCarriesTheStateAndCanBeRolledBack() throws Exception {
        rig.install(reef("1.0.0"));
        rig.tick(1_000);
        update(rig.build(reef("2.0.0")));
        assertThat(rig.casts()).singleElement().asString().startsWith("reef 2.0.0");
        assertThat(count()).isGreaterThanOrEqualTo(1_000);
        assertThat(rig.mods().leaks()).isEmpty();
        rig.done(Change.rollback("reef"));
        assertThat(rig.casts()).singleElement().asString().startsWith("reef 1.0.0");
    }

    @Test
    public void aBrokenUpdateBringsTheStoredVersionBack() throws Exception {
        rig.install(reef("1.0.0"));
        update(rig.build(reef("2.0.0").activate("fail(\"broken\");")));
        assertThat(rig.casts()).singleElement().asString().startsWith("reef 1.0.0");
        Path needy = rig.build(reef("3.0.0").jar().header("Require-Bundle", "sonar"));
        assertThatThrownBy(() -> update(needy)).hasCauseInstanceOf(BundleException.class);
        assertThat(rig.casts()).singleElement().asString().startsWith("reef 1.0.0");
        assertThat(bundlesOf("reef")).hasSize(1);
    }

    @Test
    public void startingASecondVersionSwapsTheFirst() throws Exception {
        rig.install(reef("1.0.0"));
        whilePlaying(install(rig.build(reef("2.0.0"))), Bundle::start);
        assertThat(rig.casts()).containsExactly("reef 2.0.0 " + rig.platform().now());
        assertThat(bundlesOf("reef")).hasSize(1);
    }

    @Test
    public void dependentsFollowAStopAndAnUpdate() throws Exception {
        Path first = rig.build(reef("1.0.0").jar().exported());
        rig.install(
                first,
                rig.build(Sample.of("kelp", "1.0.0")
                        .member("public mod.reef.Main reef;")
                        .jar()
                        .against(first)));
        Bundle reef = bundlesOf("reef").get(0);
        whilePlaying(reef, Bundle::stop);
        assertThat(rig.stateOf("kelp")).isEqualTo(ModState.BLOCKED);
        whilePlaying(reef, Bundle::start);
        assertThat(rig.casts()).hasSize(2);

        update(rig.build(reef("1.1.0").jar().exported()));
        assertThat(rig.casts()).hasSize(2).last().asString().startsWith("reef 1.1.0");
        assertThat(rig.mods().leaks()).isEmpty();
    }

    @Test
    public void aServiceThatComesAndGoesLaterReachesTheGameBetweenTicks() {
        rig.install(ModJar.of("reef", "1.0.0").source("""
                @Component(immediate = true) public class Late {
                  @Activate public Late(@Reference Mod mod, org.osgi.framework.BundleContext context) {
                    mod.async(() -> {
                      var service = context.registerService(Spell.class, () -> "late", null);
                      Notes.await("withdraw");
                      service.unregister();
                      Notes.add("withdrawn");
                      return "";
                    }, result -> {});
                  }
                }"""));
        rig.tickUntil(() -> rig.casts().equals(List.of("late")));
        Notes.add("withdraw");
        rig.tickUntil(() -> Notes.has("withdrawn"));
        assertThat(rig.casts()).isEmpty();
    }
}
