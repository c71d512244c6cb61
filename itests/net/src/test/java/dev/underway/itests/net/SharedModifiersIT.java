package dev.underway.itests.net;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.underway.api.Id;
import dev.underway.api.Ticks;
import dev.underway.api.entity.Entity;
import dev.underway.api.state.Data;
import dev.underway.kit.modifier.ActiveModifier;
import dev.underway.kit.modifier.Audience;
import dev.underway.kit.modifier.Modifiers;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What peers hear of a modifier that is meant for all, and of a shared entity, also when they join late. */
class SharedModifiersIT extends Session {
    private static final Id FEVER = Id.of("ills:fever");
    private static final int LASTS = 600;
    private Entity diver;

    @BeforeEach
    void annPlays() {
        everywhere(TestMods.mod("ills", "1.0.0", "required", """
                @Component public class Fever implements Modifier {
                  final Mod mod;
                  @Activate public Fever(@Reference Mod mod) { this.mod = mod; }
                  public ModifierSpec spec() { return ModifierSpec.of("fever", "Fever").lasts(Ticks.of(600)); }
                  public void roundStarted(ActiveModifier instance) { mod.publish(new Trace("round")); }
                  public void died(ActiveModifier instance) { mod.publish(new Trace("died")); }
                  public void done(ActiveModifier instance) { mod.publish(new Trace("done")); }
                }"""));
        serve();
        join(ann, "Ann");
        diver = host.platform.entities().adopt(Id.of("reef:diver"), null);
        host.member("Ann").entity(diver);
        modifiers(host).add(diver, FEVER, Audience.ALL_PEERS);
    }

    private static Modifiers modifiers(Site site) {
        return site.underway.service(Modifiers.class);
    }

    private static ActiveModifier fever(Site site) {
        assertThat(modifiers(site).all()).hasSize(1);
        return modifiers(site).all().get(0);
    }

    private void playFor(int ticks) {
        for (int tick = 0; tick < ticks; tick++) {
            turn();
        }
    }

    private void allHeard(String... hooks) {
        settle();
        assertThat(all()).allSatisfy(site -> assertThat(site.rig.traces()).containsExactly(hooks));
    }

    @Test
    void roundStartAndDeathReachEveryPeerOnce() {
        join(bob, "Bob");
        modifiers(host).startRound(List.of(diver), "dive");
        modifiers(host).died(diver);
        allHeard("round", "died");
    }

    @Test
    void aTimerThatTheHostResetsStartsAndStopsDoesSoEverywhere() {
        fever(host).reset();
        join(bob, "Bob");
        assertThat(all()).noneMatch(site -> fever(site).info().running());
        fever(host).start();
        settle();
        assertThat(all()).allMatch(site -> fever(site).info().running());
        fever(host).stop();
        allHeard("done");
        assertThat(all()).allMatch(site -> modifiers(site).all().isEmpty());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aLateJoinerGetsTheTimeThatIsLeftAndItEndsOnceOnEachPeer(boolean shared) {
        if (shared) {
            server.share(diver);
        }
        playFor(LASTS / 2);
        paused = true;
        join(bob, "Bob");
        paused = false;
        assertThat(fever(bob).info().remaining()).isCloseTo(fever(host).info().remaining(), within(6L));
        until(() -> modifiers(host).all().isEmpty());
        allHeard("done");
        assertThat(all()).allMatch(site -> modifiers(site).all().isEmpty());
    }

    @Test
    void aCopyInASharedEntityIsRemovedWithItsOriginal() {
        server.share(diver);
        join(bob, "Bob");
        assertThat(all()).allSatisfy(SharedModifiersIT::fever);
        fever(host).remove(Audience.ALL_PEERS);
        settle();
        assertThat(all()).allMatch(site -> modifiers(site).all().isEmpty());
    }

    @Test
    void thoseOfALoadedSaveReachThePeers() {
        Data save = host.platform.save();
        fever(host).remove(Audience.ALL_PEERS);
        host.platform.load(save, entity -> null);
        join(bob, "Bob");
        fever(host).stop();
        allHeard("done");
    }

    @Test
    void aTimerWhoseKeeperSaysNoMoreEndsByItself() {
        settle();
        fever(host).remove(Audience.LOCAL);
        playFor(LASTS + 3 * Ticks.PER_SECOND);
        assertThat(ann.rig.traces()).containsExactly("done");
    }

    @Test
    void whatALateJoinerGetsInItsCopyCanBeNamedToTheEarlierPeersToo() {
        server.share(diver);
        Entity pet = host.platform.entities().adopt(Id.of("reef:pet"), null, diver);
        join(bob, "Bob");
        modifiers(host).add(pet, FEVER, Audience.ALL_PEERS);
        settle();
        assertThat(all())
                .allSatisfy(
                        site -> assertThat(modifiers(site).playersWith(FEVER)).hasSize(2));
    }
}
