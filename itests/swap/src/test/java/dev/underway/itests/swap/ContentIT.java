package dev.underway.itests.swap;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.api.Id;
import dev.underway.api.content.Extension;
import dev.underway.api.content.ExtensionPoint;
import dev.underway.api.mods.Change;
import dev.underway.api.mods.ContentInfo;
import dev.underway.fixtures.ModJar;
import dev.underway.fixtures.Sample;
import dev.underway.fixtures.game.Notes;
import dev.underway.fixtures.game.Spell;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.Test;

public class ContentIT extends OnFelix {
    private static ModJar spell(String mod, String spec) {
        return Sample.of(mod, "1.0.0").spec(spec).jar();
    }

    private List<String> ids() {
        return rig.platform().extensionPoint(Spell.class).all().stream()
                .map(spell -> spell.id() + " from " + spell.mod())
                .toList();
    }

    @Test
    public void plainContentIsNamedAfterItsClass() {
        rig.install(
                ModJar.of("frost", "1.0.0")
                        .source(
                                "@Component public class IceBolt implements Spell { public String cast() { return \"brr\"; } }"));
        assertThat(rig.mods().content()).containsExactly(new ContentInfo(Id.of("frost:ice-bolt"), "spell", "frost"));
    }

    @Test
    public void orderIsDeclaredThenPriorityThenIdAndNeverTheOrderOfInstalling() {
        List<Path> jars = new ArrayList<>(List.of(
                rig.build(spell("a", "Spec.named(\"x\").priority(9).after(\"d\")")),
                rig.build(spell("b", "Spec.named(\"x\")")),
                rig.build(spell("c", "Spec.named(\"x\").priority(5)")),
                rig.build(spell("d", "Spec.named(\"x\")"))));
        for (int round = 0; round < 2; round++) {
            jars.forEach(rig::install);
            assertThat(ids()).containsExactly("c:x from c", "b:x from b", "d:x from d", "a:x from a");
            Stream.of("a", "b", "c", "d").forEach(mod -> rig.done(Change.remove(mod)));
            Collections.reverse(jars);
        }
    }

    @Test
    public void aCycleIsRefusedWithItsMembers() {
        rig.install(spell("a", "Spec.named(\"x\").before(\"b:x\")"));
        assertThat(rig.refused(spell("b", "Spec.named(\"x\").before(\"a:x\")"))).contains("circle: a:x, b:x");
    }

    @Test
    public void aClashNamesBothOwners() {
        rig.install(spell("a", "Spec.named(\"x\")"));
        assertThat(rig.refused(spell("b", "Spec.named(\"a:x\")"))).contains("b 1.0.0", "a 1.0.0", "replaces(\"a:x\")");
    }

    @Test
    public void replacementsStackAndTheOneBeneathReturns() {
        rig.install(spell("a", "Spec.named(\"x\")"));
        rig.install(spell("b", "Spec.named(\"y\").replaces(\"a:x\")"));
        rig.install(spell("c", "Spec.named(\"z\").replaces(\"b:y\")"));
        assertThat(ids()).containsExactly("a:x from c");
        rig.done(Change.remove("c"));
        assertThat(ids()).containsExactly("a:x from b");
        rig.done(Change.remove("b"));
        assertThat(ids()).containsExactly("a:x from a");
    }

    @Test
    public void oneComponentMayProvideAFamily() {
        rig.install(ModJar.of("frost", "1.0.0").source("""
                @Component public class Bolts implements Family {
                  record Bolt(String cast) implements Spell, Content { public Spec<?> spec() { return Spec.named(cast); } }
                  public List<Bolt> members() { return List.of(new Bolt("small"), new Bolt("large")); }
                }"""));
        assertThat(ids()).containsExactly("frost:large from frost", "frost:small from frost");
    }

    @Test
    public void aPointThatIsDeclaredLaterSeesTheRunningMods() {
        rig.install(
                ModJar.of("bell", "1.0.0")
                        .source(
                                "@Component public class Bell implements Runnable { public void run() { Notes.add(\"rung\"); } }"));
        rig.platform().extensionPoint(Runnable.class).forEach(Runnable::run);
        assertThat(Notes.take()).containsExactly("rung");
    }

    @Test
    public void aSnapshotStaysAsItWasTaken() {
        ExtensionPoint<Spell> spells = rig.platform().extensionPoint(Spell.class);
        rig.install(spell("a", "Spec.named(\"x\")"));
        List<Extension<Spell>> before = spells.all();
        rig.tick(1);
        assertThat(spells.all()).isSameAs(before);
        rig.install(spell("b", "Spec.named(\"x\")"));
        assertThat(before).hasSize(1);
        assertThat(spells.all()).hasSize(2);
    }
}
