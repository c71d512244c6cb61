package dev.underway.itests.kit;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.embed.Feature;
import dev.underway.kit.interaction.Interactions;
import dev.underway.kit.interaction.Session;
import java.util.List;

/** The contract, for an open session. Each provider has a kind of object to itself, named as it is. */
class InteractionContractIT extends StintContract {
    InteractionContractIT() {
        super(Feature.INTERACTIONS, "interaction", "Interaction");
    }

    @Override
    String probe() {
        return """
    public InteractionSpec spec() {
        return InteractionSpec.of(name).objectKind(mod.id().equals("better") ? "lab:probe" : name)$MORE;
    }
    public void offer(Offer offer) { offer.button(Button.of("poke", "Poke"), session -> {}); }
    """ + hooks("began", "ended", "Entity object,");
    }

    @Override
    Entity begin(TestGame in, Id content) {
        Entity entity = in.spawn(TestGame.SCOUT);
        in.service(Interactions.class).begin(entity, in.platform.entities().adopt(content, null, entity), true);
        return entity;
    }

    @Override
    Object kept(TestGame in, Entity entity) {
        return session(in, entity).buttons();
    }

    @Override
    boolean inert(TestGame in, Entity entity) {
        return session(in, entity).buttons().isEmpty();
    }

    @Override
    Object handles(TestGame in, Entity entity) {
        return List.of(session(in, entity), kept(in, entity));
    }

    private static Session session(TestGame in, Entity entity) {
        return in.service(Interactions.class).session(entity).orElseThrow();
    }
}
