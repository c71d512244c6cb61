package dev.underway.itests.kit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.api.entity.EntityRemoving;
import dev.underway.api.mods.ModState;
import dev.underway.api.state.Data;
import dev.underway.embed.Feature;
import dev.underway.itests.kit.game.Sub;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What content promises besides, if many entities can use it at once. */
abstract class EntityContract extends Contract {
    EntityContract(Feature feature, String kind, String provides) {
        super(feature, kind, provides);
    }

    @Test
    void aHookThatKeepsThrowingGetsItsModSuspendedWhileOthersGoOn() {
        game.install(lab(1), Source.mod("other", 2, source(2, "")));
        Entity entity = begin(game, PROBE);
        Entity bystander = begin(game, Id.of("other:probe"));
        play(game, PAST_PROBATION);
        game.failWhen(said -> said.version().equals("1.0.0") && said.text().equals("work"));

        play(game, 20);

        assertThat(game.settled("lab").state()).isEqualTo(ModState.SUSPENDED);
        assertThat(game.platform.mods().why("lab")).contains("told to fail at work");
        assertThat(game.settled("other").state()).isEqualTo(ModState.ACTIVE);
        game.heard();
        play(game, 10);
        assertThat(game.heardWithVersions()).containsOnly("v2 work");
        assertThat(bystander.get(Sub.SPEED)).isEqualTo(BASE + 2);
        game.remove("other");
        assertThat(inert(game, entity)).isTrue();
    }

    @Test
    void whatIsSpawnedAsTheOldWorldIsClearedDoesNotActInTheLoadedOne() {
        game.install(lab(1));
        Data empty = game.platform.save();
        Entity wreck = game.spawn(TestGame.THING);
        game.platform.game().on(EntityRemoving.class, event -> {
            if (event.entity().equals(wreck)) {
                begin(game, PROBE);
            }
        });

        game.load(empty);

        assertThat(game.heard()).contains("start");
        play(game, 10);
        assertThat(game.heard()).isEmpty();
        game.install(lab(2));
        assertThat(game.heard()).isEmpty();
    }

    @Test
    void aHookMayRemoveAndAddEntitiesWhileTheKitIsVisitingThem() {
        game.install(lab(1));
        List<Entity> doomed = List.of(begin(game, PROBE), begin(game, PROBE), begin(game, PROBE));
        List<Entity> born = new ArrayList<>();
        game.inside("work", () -> {
            doomed.forEach(Entity::remove);
            born.add(begin(game, PROBE));
        });

        play(game, 10);

        assertThat(born.get(0).get(Sub.SPEED)).isEqualTo(BASE + 1);
        born.get(0).remove();
        assertThat(game.platform.entities().all()).isEmpty();
        game.heard();
        play(game, 10);
        assertThat(game.heard()).isEmpty();
    }

    @Test
    void aHookMayRemoveAndAddEntitiesWhileASwapIsVisitingThem() {
        game.install(lab(1));
        List<Entity> all = new ArrayList<>(List.of(begin(game, PROBE), begin(game, PROBE), begin(game, PROBE)));
        game.inside("start", () -> {
            all.remove(0).remove();
            all.remove(0).remove();
            all.add(begin(game, PROBE));
        });

        game.install(lab(2));

        assertThat(all).extracting(entity -> entity.get(Sub.SPEED)).containsExactly(BASE + 2, BASE + 2);
        assertThat(game.platform.mods().leaks()).isEmpty();
    }
}
