package dev.underway.itests.swap;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.api.Layers;
import dev.underway.api.content.Extension;
import dev.underway.api.content.Kind;
import dev.underway.api.mods.Change;
import dev.underway.fixtures.Sample;
import dev.underway.fixtures.game.Spell;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import org.junit.Before;
import org.junit.Test;

/** Two mods are swapped at once, and the second brings a failure to one step. */
public class FailureAtEachStepIT extends OnFelix {
    private final List<String> attached = new ArrayList<>();
    private String failAttaching = "";
    private Layers<String> tide;
    private Path kelp;

    @Before
    public void play() {
        tide = rig.platform().layers("low");
        rig.platform().extensionPoint(new Kind<Spell>() {
            @Override
            public Class<Spell> type() {
                return Spell.class;
            }

            @Override
            public String name() {
                return "watched";
            }

            @Override
            public void attach(List<Extension<Spell>> arrived) {
                for (Extension<Spell> spell : arrived) {
                    String label = spell.call(Spell::cast, "!").replaceFirst(" \\d+$", "");
                    spell.scope().own(() -> attached.remove(label));
                    attached.add(label);
                    spell.scope().layer(tide, (base, soFar) -> soFar + ", " + label);
                    if (label.equals(failAttaching)) {
                        throw new IllegalStateException("The game has no room.");
                    }
                }
            }
        });
        rig.install(Sample.of("kelp", "1.0.0").jar(), Sample.of("reef", "1.0.0").jar());
        rig.tick(5);
        kelp = rig.build(Sample.of("kelp", "2.0.0").onStart("count.set(new Count(-1));"));
    }

    private void changesNothing(Path reef, String reason) {
        assertThat(rig.refused(Change.install(kelp, reef))).contains(reason);
        rig.tick(1);
        assertThat(rig.casts()).containsExactly("kelp 1.0.0 6", "reef 1.0.0 6");
        assertThat(attached).containsExactlyInAnyOrder("kelp 1.0.0", "reef 1.0.0");
        assertThat(tide.value()).isEqualTo("low, kelp 1.0.0, reef 1.0.0");
        assertThat(bundlesOf("kelp")).hasSize(1);
        assertThat(bundlesOf("reef")).hasSize(1);
        assertThat(rig.mods().leaks()).isEmpty();
        restart();
        assertThat(rig.casts()).containsExactly("kelp 1.0.0 0", "reef 1.0.0 0");
    }

    private void changesNothing(Sample reef, String reason) {
        changesNothing(rig.build(reef), reason);
    }

    private static Sample reef() {
        return Sample.of("reef", "2.0.0");
    }

    @Test
    public void inspecting() throws IOException {
        changesNothing(Files.writeString(folder.newFile().toPath(), "text"), "is not a jar");
    }

    @Test
    public void planning() {
        changesNothing(Sample.of("kelp", "3.0.0"), "Name only one of them");
    }

    @Test
    public void recordingThePlan() throws IOException {
        Files.createDirectory(home.resolve("store/installed.next"));
        changesNothing(reef(), "could not be written");
    }

    @Test
    public void installingTheBundle() throws IOException {
        Path jar = rig.build(reef());
        try (FileSystem zip = FileSystems.newFileSystem(jar)) {
            Path manifest = zip.getPath(JarFile.MANIFEST_NAME);
            Files.writeString(manifest, Files.readString(manifest).replace("ManifestVersion: 2", "ManifestVersion: 7"));
        }
        changesNothing(jar, "could not be installed");
    }

    @Test
    public void resolving() {
        changesNothing(rig.build(reef().jar().header("Require-Bundle", "sonar")), "It needs the mod sonar");
    }

    @Test
    public void activating() {
        changesNothing(reef().activate("fail(\"activating\");"), "activating");
    }

    @Test
    public void collectingContent() {
        changesNothing(reef().spec("fail(\"describing\")"), "describing");
    }

    @Test
    public void seatingContent() {
        changesNothing(reef().spec("Spec.named(\"kelp:main\")"), "that id is taken");
    }

    @Test
    public void migrating() {
        changesNothing(reef().migration(2, "fail(\"migrating\")"), "migrating");
    }

    @Test
    public void startingInTheCommit() {
        changesNothing(
                reef().onStart(
                                "count.set(new Count(-1)); mod.every(Ticks.of(1), () -> fail(\"ghost\")); fail(\"starting\");"),
                "starting");
    }

    @Test
    public void aModsHookWhileAttaching() {
        changesNothing(reef().cast("fail(\"attaching\");"), "attaching");
    }

    @Test
    public void theGamesHookWhileAttaching() {
        failAttaching = "reef 2.0.0";
        changesNothing(reef(), "failed to take its content");
    }

    @Test
    public void retiringCannotUndoACommit() {
        rig.install(reef().deactivate("fail(\"clinging\");"));
        rig.install(Sample.of("reef", "3.0.0"));
        assertThat(rig.casts()).containsExactly("kelp 1.0.0 5", "reef 3.0.0 5");
        assertThat(rig.mods().leaks()).isEmpty();
        rig.tickUntil(
                () -> console.toString().contains("[reef] Its @Deactivate threw IllegalStateException: clinging"));
    }

    @Test
    public void probation() {
        rig.install(kelp, rig.build(reef().eachTick("fail(\"probation\");")));
        tickAndSettle(1);
        assertThat(rig.casts()).containsExactly("kelp 1.0.0 5", "reef 1.0.0 5");
        assertThat(tide.value()).isEqualTo("low, kelp 1.0.0, reef 1.0.0");
        assertThat(rig.mods().leaks()).isEmpty();
    }
}
