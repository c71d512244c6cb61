package dev.underway.trench.content;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.api.state.Data;
import dev.underway.kit.Result;
import dev.underway.kit.interaction.Button;
import dev.underway.kit.interaction.Interaction;
import dev.underway.kit.interaction.InteractionSpec;
import dev.underway.kit.interaction.Offer;
import dev.underway.kit.interaction.Session;
import dev.underway.kit.item.ItemInfo;
import dev.underway.kit.item.Items;
import dev.underway.kit.prefab.Instance;
import dev.underway.kit.prefab.Prefabs;
import dev.underway.kit.unlock.Unlocks;
import dev.underway.trench.api.Effect;
import dev.underway.trench.api.Sea;
import dev.underway.trench.api.Vec;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Opens wrecks. A prefab's values say what is in one: {@code points}, {@code salvage} and a {@code guard}. */
@Component
public final class Salvage implements Interaction {
    private static final int AMBER = 0xF2B441;
    private static final String READ = "log-read";
    private static final String STRIPPED = "stripped";

    private final Sea sea;
    private final Prefabs prefabs;
    private final Items items;
    private final Unlocks unlocks;

    @Activate
    public Salvage(@Reference Sea sea, @Reference Prefabs prefabs, @Reference Items items, @Reference Unlocks unlocks) {
        this.sea = sea;
        this.prefabs = prefabs;
        this.items = items;
        this.unlocks = unlocks;
    }

    @Override
    public InteractionSpec spec() {
        return InteractionSpec.of("salvage");
    }

    @Override
    public void offer(Offer offer) {
        Entity thing = offer.object();
        items.stack(thing)
                .filter(stack -> offer.near())
                .ifPresent(stack -> offer.button(
                        Button.of("take", "Pick up").implicit(true),
                        session -> tell(thing, stack.moveTo(session.actor()), "")));
        Data values = prefabs.instance(thing).map(Instance::values).orElse(Data.EMPTY);
        if (values.has("points") && !thing.tags().contains(READ)) {
            long points = values.whole("points");
            offer.button(
                    Button.of("log", offer.near() ? "Read the log" : "Read the log by radio")
                            .extra("+" + points + " research"),
                    session -> {
                        thing.tag(READ);
                        unlocks.of(session.actor()).earn(points);
                        tell(thing, Result.DONE, "+" + points + " research");
                    });
        }
        if (values.has("salvage") && offer.near() && !thing.tags().contains(STRIPPED)) {
            items.find(Id.of(values.text("salvage")))
                    .ifPresent(item -> offer.button(
                            Button.of("strip", "Cut it open").extra(item.spec().name()),
                            session -> strip(session, item, values)));
        }
    }

    private void strip(Session session, ItemInfo item, Data values) {
        Entity wreck = session.object();
        Result given = items.inventory(session.actor()).reward(item.id());
        tell(wreck, given, "+" + item.spec().rewardCount() + " " + item.spec().name());
        if (given.done()) {
            wreck.tag(STRIPPED);
            if (values.has("guard")) {
                sea.spawn(Id.of(values.text("guard")), sea.body(wreck).position());
            }
        }
    }

    private void tell(Entity at, Result result, String done) {
        if (at.alive()) {
            Vec place = sea.body(at).position();
            String words = result.done() ? done : result.why();
            sea.show(Effect.label(place, words.substring(0, Math.min(80, words.length())), AMBER));
            sea.show(Effect.sound(place, "trench:sounds/clink"));
        }
    }
}
