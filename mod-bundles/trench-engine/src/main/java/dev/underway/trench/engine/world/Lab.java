package dev.underway.trench.engine.world;

import dev.underway.api.Id;
import dev.underway.api.entity.Entities;
import dev.underway.api.entity.Entity;
import dev.underway.kit.Result;
import dev.underway.kit.liquid.Liquids;
import dev.underway.kit.liquid.Vessel;
import java.util.Optional;

/** A vehicle's flask and syringe. The vehicle itself is a living body to the kit. */
public record Lab(Entity flask, Entity syringe) {
    public static final double DOSE = 2;

    private static final Id FLASK = Id.of("game:flask");
    private static final Id SYRINGE = Id.of("game:syringe");
    private static final double FLASK_VOLUME = 4;
    private static final double BODY_VOLUME = 6;

    static void install(Entities entities, Liquids liquids, Entity vehicle) {
        liquids.declare(vehicle, Vessel.BODY, BODY_VOLUME);
        liquids.declare(entities.adopt(FLASK, null, vehicle), Vessel.PLAIN, FLASK_VOLUME);
        liquids.declare(entities.adopt(SYRINGE, null, vehicle), Vessel.SYRINGE, DOSE);
    }

    /** Empty if a mod has removed either. */
    public static Optional<Lab> of(Entity vehicle) {
        return child(vehicle, FLASK).flatMap(flask -> child(vehicle, SYRINGE).map(syringe -> new Lab(flask, syringe)));
    }

    /** Empties the syringe into a vehicle or a creature. */
    public Result inject(Liquids liquids, Entity body) {
        if (liquids.contents(body).isEmpty()) {
            liquids.declare(body, Vessel.BODY, BODY_VOLUME);
        }
        return liquids.inject(syringe, body, DOSE);
    }

    private static Optional<Entity> child(Entity vehicle, Id kind) {
        return vehicle.children().stream()
                .filter(child -> child.kind().equals(kind))
                .findFirst();
    }
}
