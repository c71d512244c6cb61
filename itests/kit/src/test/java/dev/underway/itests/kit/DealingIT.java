package dev.underway.itests.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.underway.api.Registration;
import dev.underway.api.entity.Entity;
import dev.underway.api.option.OptionInfo;
import dev.underway.api.option.OptionMenu;
import dev.underway.api.state.Data;
import dev.underway.embed.Feature;
import dev.underway.kit.modifier.ActiveModifier;
import dev.underway.kit.modifier.ModifierRelay;
import dev.underway.kit.modifier.Modifiers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** How modifiers are dealt at a round's start, and the host's options for it. */
class DealingIT extends SharedGameTest {
    private static final int ROUNDS = 2000;
    private static final String SYSTEM = "dev.underway.modifiers";

    private Modifiers modifiers;
    private OptionMenu options;
    private List<Entity> players;

    DealingIT() {
        super(Feature.MODIFIERS);
    }

    @Override
    Path mod() {
        return Source.mod("t", 1, family("""
                dealt("lucky", 30, 100), dealt("pair", 100, 2), dealt("never", 0, 100), dealt("odd/1.name", 100, 1),
                modifier(ModifierSpec.of("medal", "Medal").dealt(100, 100).modes("medal").roles("medic", "scout")),
                rival("a-low", 1), rival("b-high", 2), modifier(ModifierSpec.of("by-hand", "By hand"))""", """
                Modifier dealt(String id, int chance, int amount) {
                    return modifier(ModifierSpec.of(id, id).dealt(chance, amount).modes(id));
                }
                Modifier rival(String id, int priority) {
                    return new Modifier() {
                        public ModifierSpec spec() { return ModifierSpec.of(id, id).dealt(100, 3).modes("rivals").priority(priority); }
                        public boolean eligible(Entity player) { return Ask.of(mod, Modifiers.class).on(player).isEmpty(); }
                        public void roundStarted(ActiveModifier instance) { say(id); }
                    };
                }"""));
    }

    @BeforeEach
    void gather() {
        modifiers = game.service(Modifiers.class);
        options = game.service(OptionMenu.class);
        players = Stream.generate(() -> game.spawn(TestGame.SCOUT)).limit(4).toList();
    }

    @AfterEach
    void restoreOptions() {
        List.of("t", SYSTEM).forEach(mod -> options.usePreset(mod, "default"));
    }

    @Test
    void eachEligiblePlayerGetsItByItsChance() {
        // 600 are expected, with a standard deviation of 20.5.
        assertThat(tally("lucky").values())
                .hasSize(4)
                .allSatisfy(times -> assertThat(times).isCloseTo(600, within(80)));
        assertThat(tally("never")).isEmpty();
    }

    @Test
    void noMoreThanTheAmountGetItWhateverTheirPlaceInTheList() {
        Map<Entity, Integer> tally = tally("pair");
        assertThat(tally.values().stream().mapToInt(times -> times).sum()).isEqualTo(2 * ROUNDS);
        assertThat(tally.values())
                .hasSize(4)
                .allSatisfy(times -> assertThat(times).isCloseTo(1000, within(90)));
    }

    @Test
    void theSameWorldIsDealtTheSameHands() {
        Data before = game.platform.save();
        List<List<Long>> first = hands();
        game.load(before);
        players = players.stream().map(game::again).toList();
        assertThat(hands()).isEqualTo(first);
        assertThat(Set.copyOf(first)).hasSizeGreaterThan(1);
    }

    @Test
    void higherPriorityIsDealtFirstAndTheRoundStartHooksFollow() {
        modifiers.startRound(players, "rivals");
        assertThat(modifiers.playersWith(t("b-high"))).hasSize(3);
        assertThat(game.heard()).containsExactlyInAnyOrder("b-high", "b-high", "b-high", "a-low");
    }

    @Test
    void itIsDealtOnlyToItsRolesAndInItsModes() {
        players.get(2).tag("scout");
        assertThat(round("another")).isEmpty();
        assertThat(round("medal")).containsExactly(players.get(2));
    }

    @Test
    void whatWasDealtIsRelayedAndGoesWithTheRoundAndWhatWasAddedStays() {
        List<ModifierRelay.Type> relayed = new ArrayList<>();
        Registration listener = game.platform.game().on(ModifierRelay.class, relay -> relayed.add(relay.type()));
        modifiers.add(players.get(0), t("pair"));
        modifiers.startRound(players, "pair");
        assertThat(modifiers.playersWith(t("pair"))).hasSize(3);
        game.saveAndLoad();
        modifiers.endRound();
        listener.cancel();
        assertThat(modifiers.playersWith(t("pair"))).containsExactly(game.again(players.get(0)));
        assertThat(relayed)
                .containsExactly(
                        ModifierRelay.Type.ADDED,
                        ModifierRelay.Type.ADDED,
                        ModifierRelay.Type.ROUND_STARTED,
                        ModifierRelay.Type.ROUND_STARTED,
                        ModifierRelay.Type.REMOVED,
                        ModifierRelay.Type.REMOVED);
    }

    @Test
    void theHostGetsOptionsForChanceAndAmountWithoutCode() {
        assertThat(options.list("t"))
                .extracting(OptionInfo::key, OptionInfo::value, OptionInfo::shared)
                .contains(tuple("lucky.chance", "30", true), tuple("pair.amount", "2", true))
                .hasSize(14);
        options.set("t", "never.chance", "100");
        options.set("t", "never.amount", "3");
        assertThat(round("never")).hasSize(3);
    }

    @Test
    void dealingCanBeSwitchedOff() {
        options.set(SYSTEM, "dealing", "false");
        assertThat(round("pair")).isEmpty();
        options.set(SYSTEM, "dealing", "true");
        assertThat(round("pair")).hasSize(2);
    }

    private List<Entity> round(String mode) {
        modifiers.startRound(players, mode);
        List<Entity> dealt =
                modifiers.all().stream().map(ActiveModifier::player).toList();
        modifiers.endRound();
        return dealt;
    }

    private List<List<Long>> hands() {
        return Stream.generate(() -> round("pair").stream().map(Entity::id).toList())
                .limit(20)
                .toList();
    }

    private Map<Entity, Integer> tally(String mode) {
        Map<Entity, Integer> tally = new HashMap<>();
        for (int round = 0; round < ROUNDS; round++) {
            round(mode).forEach(player -> tally.merge(player, 1, Integer::sum));
        }
        return tally;
    }
}
