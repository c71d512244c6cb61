package dev.underway.trench.engine.view;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.api.entity.Stat;
import dev.underway.kit.mutator.Buff;
import dev.underway.kit.mutator.Lifetime;
import dev.underway.kit.upgrade.Slot;
import dev.underway.trench.api.Trench;
import dev.underway.trench.api.Vec;
import dev.underway.trench.engine.world.Craft;
import dev.underway.trench.engine.world.Diver;
import dev.underway.trench.engine.world.World;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The piloted vehicle, as the HUD and {@code game:state} show it. */
public record Dashboard(
        long id,
        Id kind,
        boolean placeholder,
        Vec position,
        double depth,
        double energy,
        double hull,
        Supply power,
        Map<Id, Double> stats,
        List<SlotState> slots,
        List<SlotState> arms,
        List<BuffState> buffs,
        Map<Id, Integer> cargo,
        DiverState diver) {
    private static final List<Stat> ALWAYS =
            List.of(Trench.SPEED, Trench.LIGHT, Trench.RATING, Trench.MAX_ENERGY, Trench.MAX_HULL);

    static Dashboard of(Diver diver, Craft craft, World world, Media media) {
        DiverState state = DiverState.of(diver, craft, world, media);
        Map<Id, Integer> cargo = new TreeMap<>(state.items());
        // What has lost its mod may have been ore, and stays in view.
        cargo.keySet()
                .removeIf(item -> !world.ores().containsKey(item)
                        && world.kit().items().find(item).isPresent());
        Entity entity = craft.entity();
        Map<Id, Double> stats = new TreeMap<>(entity.stats().value().toMap());
        ALWAYS.forEach(stat -> stats.put(stat.id(), entity.get(stat)));
        return new Dashboard(
                entity.id(),
                entity.kind(),
                !world.fleet().kinds().containsKey(entity.kind()),
                craft.body().position(),
                craft.body().position().y(),
                entity.get(Trench.ENERGY),
                entity.get(Trench.HULL),
                new Supply(craft.poweredBy().orElse(""), craft.output()),
                stats,
                slots(craft, false),
                slots(craft, true),
                world.kit().mutators().buffs(entity).stream().map(BuffState::of).toList(),
                cargo,
                state);
    }

    private static List<SlotState> slots(Craft craft, boolean arms) {
        return craft.vehicle().slots().stream()
                .filter(slot -> slot.side().isPresent() == arms)
                .map(SlotState::of)
                .toList();
    }

    /** The mod whose power module is at work, or empty text, and the energy that it makes in a second. */
    public record Supply(String mod, double output) {}

    /** One slot. The part is an id, or empty text; the cooldown is in ticks. */
    public record SlotState(
            String name, String part, boolean placeholder, boolean held, boolean on, double charge, long cooldown) {
        private static SlotState of(Slot slot) {
            return new SlotState(
                    slot.name(),
                    slot.upgrade().map(Id::toString).orElse(""),
                    slot.placeholder(),
                    slot.held(),
                    slot.on(),
                    slot.charge(),
                    slot.cooldown());
        }
    }

    /** One buff icon. The ticks left are 0 for one that is not counted in ticks. */
    public record BuffState(Id id, String name, String icon, int stacks, long ticksLeft, boolean placeholder) {
        private static BuffState of(Buff buff) {
            return new BuffState(
                    buff.mutator(),
                    Words.clip(buff.icon().name()),
                    Words.path(buff.icon().image()),
                    buff.stacks(),
                    buff.remaining().unit() == Lifetime.Unit.TICKS
                            ? buff.remaining().count()
                            : 0,
                    buff.placeholder());
        }
    }
}
