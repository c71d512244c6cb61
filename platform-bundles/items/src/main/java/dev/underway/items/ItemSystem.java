package dev.underway.items;

import dev.underway.api.Id;
import dev.underway.api.Mod;
import dev.underway.api.Order;
import dev.underway.api.content.Extension;
import dev.underway.api.entity.Entities;
import dev.underway.api.entity.Entity;
import dev.underway.api.entity.EntityMoved;
import dev.underway.api.host.Platform;
import dev.underway.api.state.EntityState;
import dev.underway.api.state.StateSpec;
import dev.underway.kit.Cause;
import dev.underway.kit.Result;
import dev.underway.kit.item.Item;
import dev.underway.kit.item.ItemInfo;
import dev.underway.kit.item.ItemStack;
import dev.underway.kit.item.Items;
import dev.underway.kit.item.Limit;
import dev.underway.kit.mutator.Mutators;
import dev.underway.kit.weapon.Launched;
import dev.underway.shared.stint.Stints;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The {@link Items} service. All that it knows of a stack is in that stack's entity state. */
@Component(immediate = true)
public final class ItemSystem implements Items {
    final EntityState<Held> held;
    final Stints<Item> stints;
    final Mutators mutators;
    private final Entities entities;

    @Activate
    public ItemSystem(@Reference Platform platform, @Reference Mod mod, @Reference Mutators mutators) {
        this.mutators = mutators;
        entities = platform.entities();
        held = mod.entityState(StateSpec.of("stack", Held.NOTHING));
        stints = new Stints<>(platform, new ItemRules(this));
        stints.open(mod, Item.class, "item");
        mod.on(EntityMoved.class, Order.of(900), event -> moved(event.entity()));
        mod.on(Launched.class, this::launched);
    }

    @Override
    public List<ItemInfo> all() {
        return stints.all().stream().map(ItemSystem::info).toList();
    }

    @Override
    public Optional<ItemInfo> find(Id item) {
        return stints.find(item).map(ItemSystem::info);
    }

    @Override
    public KitInventory inventory(Entity carrier) {
        return new KitInventory(this, carrier);
    }

    @Override
    public Optional<ItemStack> stack(Entity entity) {
        return held.has(entity) ? Optional.of(handle(entity)) : Optional.empty();
    }

    @Override
    public void endLevel() {
        entities.all().stream()
                .filter(held::has)
                .filter(entity -> handle(entity).limited(Limit.LOST_AT_LEVEL_END))
                .toList()
                .forEach(Entity::remove);
    }

    KitStack handle(Entity entity) {
        return new KitStack(this, entity, held.get(entity).item());
    }

    /** Makes a new stack, whether or not the carrier has room. */
    void create(ItemInfo item, int count, Entity carrier) {
        Entity entity = entities.adopt(STACK, null, carrier);
        held.set(entity, new Held(item.id(), count, item.spec().charges(), 0, false));
        stints.find(item.id()).ifPresent(content -> content.run(Item::setUp, handle(entity)));
        stints.match(entity, Cause.PLAY);
    }

    static Result missing(Id item) {
        return Result.refused("No running mod provides an item " + item + ".");
    }

    /** The last of a thrown stack has gone by now, and its hook still runs. */
    private void launched(Launched event) {
        ItemStack stack = new KitStack(this, event.shot().weapon(), event.shot().item());
        stints.find(stack.item()).ifPresent(item -> item.run(hooks -> hooks.launched(stack, event.projectile())));
    }

    private void moved(Entity entity) {
        if (held.has(entity)) {
            stints.stop(entity, Cause.PLAY);
            held.update(entity, stack -> stack.withWorn(false));
            stints.match(entity, Cause.PLAY);
        }
    }

    private static ItemInfo info(Extension<Item> item) {
        ItemInfo own = item.prepared(ItemInfo.class);
        return own.id().equals(item.id()) ? own : new ItemInfo(item.id(), own.mod(), own.spec(), own.ways());
    }
}
