package dev.underway.itests.kit;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.embed.Feature;
import dev.underway.kit.item.ItemStack;
import dev.underway.kit.item.Items;
import java.util.List;

/** The contract, for a carried item with a charge spent. */
class ItemContractIT extends StintContract {
    ItemContractIT() {
        super(Feature.ITEMS, "item", "Item");
    }

    @Override
    String probe() {
        return "public ItemSpec spec() { return ItemSpec.of(name, \"Probe\", \"\").charges(5)$MORE; }"
                + hooks("added", "removed", "ItemStack stack,");
    }

    @Override
    Entity begin(TestGame in, Id content) {
        Entity entity = in.spawn(TestGame.SCOUT);
        in.service(Items.class).inventory(entity).give(content);
        stack(in, entity).spend();
        return entity;
    }

    @Override
    Object kept(TestGame in, Entity entity) {
        return stack(in, entity).charges();
    }

    @Override
    boolean inert(TestGame in, Entity entity) {
        return stack(in, entity).info().isEmpty();
    }

    @Override
    Object handles(TestGame in, Entity entity) {
        return List.of(stack(in, entity), in.service(Items.class).all());
    }

    private static ItemStack stack(TestGame in, Entity entity) {
        return in.service(Items.class).inventory(entity).stacks().get(0);
    }
}
