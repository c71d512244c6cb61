package dev.underway.trench.engine.run;

import dev.underway.api.Id;
import dev.underway.api.Mod;
import dev.underway.api.Ticks;
import dev.underway.api.state.StateSpec;
import dev.underway.kit.Result;
import dev.underway.kit.disaster.DisasterInfo;
import dev.underway.kit.disaster.Disasters;
import dev.underway.kit.disaster.Stage;
import dev.underway.trench.api.DisasterAnnounced;
import dev.underway.trench.engine.def.Rules;
import dev.underway.trench.engine.world.Keeper;
import java.util.Optional;

/** Disasters. Each floor that a dive reaches for the first time may bring one, with some warning. */
public final class Storms {
    private static final long WARNING = Ticks.seconds(6).count();
    private static final long LENGTH = Ticks.seconds(20).count();

    private final Mod game;
    private final Disasters disasters;
    private final Rules rules;
    private Saved state = new Saved(0, 1, 1);

    Storms(Mod game, Disasters disasters, Rules rules, Keeper keeper) {
        this.game = game;
        this.disasters = disasters;
        this.rules = rules;
        keeper.whole(StateSpec.of("storms", state), () -> state, saved -> state = saved);
    }

    public Result summon(Id disaster) {
        Result chosen = disasters.choose(disaster);
        if (chosen.done()) {
            announce();
        }
        return chosen;
    }

    void step(double deepest, int dive) {
        Optional<DisasterInfo> current = disasters.current();
        if (current.isEmpty()) {
            rules.floorAt(deepest).filter(state::isAbove).ifPresent(floor -> enter(floor, dive));
        } else if (game.now() - state.announced() >= WARNING + LENGTH) {
            disasters.finish();
        } else if (game.now() - state.announced() >= WARNING && !current.get().started()) {
            disasters.start();
        }
    }

    void endDive() {
        disasters.finish();
        state = new Saved(0, 1, 1);
    }

    private void enter(Rules.Floor floor, int dive) {
        state = new Saved(0, floor.district(), floor.number());
        boolean due = game.random("storms").nextDouble() < rules.run().disasterChance();
        if (disasters
                .pick(new Stage(floor.district(), floor.number(), dive), due)
                .isPresent()) {
            announce();
        }
    }

    private void announce() {
        state = new Saved(game.now(), state.district(), state.floor());
        disasters.announce();
        disasters.current().ifPresent(disaster -> game.publish(new DisasterAnnounced(disaster.id())));
    }

    /** When the disaster was announced, and the deepest floor of this dive. */
    private record Saved(long announced, int district, int floor) {
        boolean isAbove(Rules.Floor other) {
            return other.district() > district || (other.district() == district && other.number() > floor);
        }
    }
}
