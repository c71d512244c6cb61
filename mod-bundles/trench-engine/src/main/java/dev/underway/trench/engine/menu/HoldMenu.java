package dev.underway.trench.engine.menu;

import dev.underway.api.entity.Entity;
import dev.underway.api.state.Data;
import dev.underway.kit.Result;
import dev.underway.kit.item.ItemInfo;
import dev.underway.kit.item.ItemStack;
import dev.underway.kit.item.Items;
import dev.underway.kit.item.Nature;
import dev.underway.kit.space.Point;
import dev.underway.kit.weapon.AttachmentInfo;
import dev.underway.kit.weapon.Weapons;
import dev.underway.trench.api.Effect;
import dev.underway.trench.api.Vec;
import dev.underway.trench.engine.terrain.Mover;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The items that a vehicle carries, and the attachments of its weapons. */
final class HoldMenu {
    /** How far an item that is aimed reaches, in metres. */
    private static final double REACH = 16;

    private HoldMenu() {}

    static Menu of(Draft draft) {
        Entity vehicle = draft.craft.entity();
        List<ItemStack> stacks = draft.kit.items().inventory(vehicle).stacks();
        Optional<ItemStack> weapon = draft.world.gunfire().weapon(draft.diver);
        List<Menu.Tab> tabs = new ArrayList<>();
        tabs.add(Draft.tab("Items", stacks.stream().map(stack -> item(draft, stack, stacks, weapon))));
        weapon.ifPresent(held -> tabs.add(Draft.tab(
                "Attachments: " + draft.label(held.item(), held.name()),
                draft.kit.weapons().attachments().stream().map(attachment -> attachment(draft, attachment, held)))));
        return draft.menu(
                "hold", "Hold", stacks.size() + " of " + (int) vehicle.get(Items.SLOTS) + " places are taken.", tabs);
    }

    private static Draft.Card item(Draft draft, ItemStack stack, List<ItemStack> all, Optional<ItemStack> weapon) {
        Draft.Card card = draft.card(
                        stack.item() + "#" + stack.entity().id(),
                        draft.label(stack.item(), stack.name()),
                        stack.info().flatMap(info -> info.spec().icon()).orElse(""),
                        stack.info().map(info -> info.spec().description()).orElse("Inert: its mod has gone."))
                .badge(stack.charges() > 0 ? stack.charges() + " left" : stack.count() > 1 ? "×" + stack.count() : "");
        stack.info().ifPresent(info -> {
            for (ItemInfo.Way way : ItemInfo.Way.values()) {
                if (info.ways().contains(way)) {
                    offer(
                            draft,
                            card,
                            stack,
                            way,
                            all,
                            weapon.map(ItemStack::entity).equals(Optional.of(stack.entity())));
                }
            }
            info.as(Nature.Wearable.class).ifPresent(wearable -> {
                card.progress(stack.durability() / wearable.durability());
                if (wearable.repairedWith().isPresent() && stack.durability() < wearable.durability()) {
                    card.button("repair", "Repair", stack::repair);
                }
            });
            card.button("drop", "Drop", () -> draft.world.things().jettison(stack, draft.craft));
        });
        return card;
    }

    private static void offer(
            Draft draft, Draft.Card card, ItemStack stack, ItemInfo.Way way, List<ItemStack> all, boolean wielded) {
        Mover body = draft.craft.body();
        switch (way) {
            case USE -> card.button("use", "Use", stack::use);
            case WEAR ->
                card.marked(stack.worn())
                        .button("wear", stack.worn() ? "Take off" : "Put on", () -> stack.wear(!stack.worn()));
            case FIRE ->
                card.marked(wielded).button("wield", "Wield", Draft.unless(wielded, "It is in use."), () -> {
                    draft.diver.wield(stack.entity());
                    return Result.DONE;
                });
            case COMBINE ->
                all.stream()
                        .filter(other -> !other.entity().equals(stack.entity()) && stack.combinesWith(other))
                        .forEach(other -> card.button(
                                "with-" + other.entity().id(), "Use on " + other.name(), () -> stack.combine(other)));
            case AIM_AT_PLACE ->
                card.button("aim", "Use ahead", () -> {
                    Vec place = body.position()
                            .plus(body.target().minus(body.position()).atMost(REACH));
                    return stack.useAt(Point.of(place.x(), place.y()));
                });
            case AIM_AT_OBJECT -> {
                Optional<Entity> target = Stream.concat(
                                draft.world.creatures(body.position(), REACH).stream(),
                                draft.world.things(body.position(), REACH).stream())
                        .filter(stack::canTarget)
                        .findFirst();
                card.button(
                        "target",
                        "Use on the nearest",
                        Draft.unless(target.isEmpty(), "Nothing that it works on is near."),
                        () -> stack.useOn(target.orElseThrow()));
            }
        }
    }

    private static Draft.Card attachment(Draft draft, AttachmentInfo attachment, ItemStack weapon) {
        Weapons weapons = draft.kit.weapons();
        boolean fitted = weapons.fittings(weapon.entity()).stream()
                .anyMatch(fitting -> fitting.attachment().equals(attachment.id()));
        Data values = attachment.values();
        Draft.Card card = draft.card(
                        attachment.id(),
                        attachment.name(),
                        attachment.icon().orElse(""),
                        values.has("about") ? values.get("about").toString() : "")
                .badge(attachment.mountPoint())
                .marked(fitted);
        if (fitted) {
            return card.button("remove", "Remove", () -> weapons.disconnect(weapon.entity(), attachment.mountPoint()));
        }
        return card.button("fit", "Fit", () -> {
            weapons.disconnect(weapon.entity(), attachment.mountPoint());
            attachment
                    .sound()
                    .filter(sound -> sound.length() <= 80)
                    .ifPresent(sound ->
                            draft.world.show(Effect.sound(draft.craft.body().position(), sound)));
            return weapons.connect(weapon.entity(), attachment.id());
        });
    }
}
