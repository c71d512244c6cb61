package dev.underway.itests.kit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.api.entity.Entity;
import dev.underway.embed.Feature;
import dev.underway.itests.kit.game.Sub;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** The contract for content that acts through a stint. The probe's progress is ore, gained on every third tick. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class StintContract extends EntityContract {
    private KeptGames games;

    StintContract(Feature feature, String kind, String provides) {
        super(feature, kind, provides);
    }

    @BeforeAll
    final void findHomes(@TempDir Path shared) {
        games = new KeptGames(shared, home -> {
            TestGame started = start(home);
            furnish(started);
            return started;
        });
    }

    @AfterAll
    final void stopGames() {
        games.discard();
    }

    @Override
    final TestGame another(String home) {
        return games.fresh(home);
    }

    /** Installs the mod {@code goods}, if the probe needs other content. */
    void furnish(TestGame in) {}

    /** The probe's hooks, which take these parameters before the stint. */
    static String hooks(String start, String stop, String before) {
        return """
    public void %1$s(%3$s Stint stint) {
        hook("start");
        stint.modify(stats -> stats.plus(SPEED, strength));
        stint.every(Ticks.of(3), () -> { stint.entity().add(ORE, 1); hook("work"); });
    }
    public void %2$s(%3$s Stint stint) { hook("stop"); }
    """.formatted(start, stop, before);
    }

    /** What the system itself keeps for the entity. */
    abstract Object kept(TestGame in, Entity entity);

    @Override
    final Object progress(TestGame in, Entity entity) {
        return List.of(entity.get(Sub.ORE), kept(in, entity));
    }

    @Test
    void aPastedCopyHasTheProgressOfItsOriginalAndActsOnce() {
        Entity entity = inUse(game);
        Entity copy =
                game.platform.paste(game.platform.copy(List.of(entity))).roots().get(0);

        assertThat(progress(game, copy)).isEqualTo(progress(game, entity));
        assertThat(copy.get(Sub.SPEED)).isEqualTo(BASE + 1);
        play(game, 5);
        assertThat(kept(game, copy)).isEqualTo(kept(game, entity));
    }
}
