package com.example.salvage;

import dev.underway.api.Id;
import dev.underway.kit.interaction.Button;
import dev.underway.kit.interaction.Interaction;
import dev.underway.kit.interaction.InteractionSpec;
import dev.underway.kit.interaction.Offer;
import dev.underway.kit.item.Items;
import dev.underway.kit.prefab.Prefabs;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Lets an actor that is next to a crate open it for its scrap. */
@Component
public final class PryOpen implements Interaction {
    private final Items items;
    private final Prefabs prefabs;

    @Activate
    public PryOpen(@Reference Items items, @Reference Prefabs prefabs) {
        this.items = items;
        this.prefabs = prefabs;
    }

    @Override
    public InteractionSpec spec() {
        return InteractionSpec.of("pry-open").objectKind("crate");
    }

    @Override
    public void offer(Offer offer) {
        prefabs.instance(offer.object()).filter(crate -> offer.near()).ifPresent(crate -> {
            int scrap = (int) crate.values().whole("scrap");
            offer.button(Button.of("pry", "Pry open").extra(scrap + " scrap"), session -> {
                if (items.inventory(session.actor())
                        .give(Id.of("salvage-kit:scrap"), scrap)
                        .done()) {
                    session.object().remove();
                }
            });
        });
    }
}
