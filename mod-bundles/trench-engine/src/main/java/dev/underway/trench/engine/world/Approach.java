package dev.underway.trench.engine.world;

import dev.underway.api.entity.Entity;
import dev.underway.kit.Result;
import dev.underway.kit.interaction.Interactions;
import dev.underway.kit.interaction.Session;
import dev.underway.trench.engine.terrain.Mover;
import java.util.Optional;

/** Has divers meet the things near them through the kit's interactions. */
public final class Approach {
    private static final double NEAR = 6;
    private static final double REMOTE = 18;

    private final World world;
    private final Interactions interactions;

    Approach(World world) {
        this.world = world;
        interactions = world.kit().interactions();
    }

    /** The nearest thing that offers a vehicle something. */
    public Optional<Entity> prospect(Craft craft) {
        return world.things().near(craft.body().position(), craft.body().size() + REMOTE).stream()
                .filter(thing -> !interactions
                        .peek(craft.entity(), thing, within(craft, thing, NEAR))
                        .isEmpty())
                .findFirst();
    }

    public Result begin(Craft craft) {
        Optional<Entity> thing = prospect(craft);
        thing.ifPresent(found -> interactions.begin(craft.entity(), found, within(craft, found, NEAR)));
        return thing.isPresent() ? Result.DONE : Result.refused("There is nothing near enough to open.");
    }

    public Optional<Session> session(Craft craft) {
        return interactions.session(craft.entity());
    }

    /** A session ends when its vehicle has drifted well away. */
    void step() {
        for (Craft craft : world.divers().afloat()) {
            session(craft)
                    .filter(session -> !within(craft, session.object(), 2 * (session.near() ? NEAR : REMOTE)))
                    .ifPresent(Session::stop);
        }
    }

    private boolean within(Craft craft, Entity thing, double distance) {
        return thing.as(Mover.class)
                .filter(body -> body.position().distance(craft.body().position())
                        <= craft.body().size() + distance)
                .isPresent();
    }
}
