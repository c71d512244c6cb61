package dev.underway.liquids;

import dev.underway.api.Id;
import dev.underway.api.Mod;
import dev.underway.api.Order;
import dev.underway.api.Ticks;
import dev.underway.api.content.Extension;
import dev.underway.api.content.ExtensionPoint;
import dev.underway.api.entity.Entity;
import dev.underway.api.host.Platform;
import dev.underway.api.state.EntityState;
import dev.underway.api.state.StateSpec;
import dev.underway.kit.Cause;
import dev.underway.kit.liquid.Liquid;
import dev.underway.kit.liquid.LiquidSpec;
import dev.underway.kit.liquid.Mixer;
import dev.underway.kit.liquid.Mixture;
import dev.underway.kit.liquid.Vessel;
import dev.underway.kit.mutator.Mutators;
import dev.underway.shared.stint.Bound;
import dev.underway.shared.stint.Roster;
import dev.underway.shared.stint.Stints;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The liquids in play, the containers that hold them, and what happens there each second. */
final class Containers implements Stints.Rules<Liquid> {
    private record Container(Entity entity) implements Roster.Member {}

    private final EntityState<Tank> tanks;
    private final Roster<Container> roster;
    private final Stints<Liquid> stints;
    private final ExtensionPoint<Mixer> mixers;

    // Made once, since a bound method reference is a new object each time.
    private final BiConsumer<Liquid, Bound<Liquid>> eachSecond = this::eachSecond;
    private final BiFunction<Mixer, Entity, Boolean> mixesIn = this::mixesIn;

    Containers(Platform platform, Mod mod) {
        tanks = mod.entityState(StateSpec.of("tank", new Tank(Vessel.PLAIN, 0, List.of())));
        roster = new Roster<>(
                platform, mod, entity -> tanks.has(entity) ? Optional.of(new Container(entity)) : Optional.empty());
        mixers = platform.extensionPoint(new Mixers());
        stints = new Stints<>(platform, this);
        mod.every(Ticks.seconds(1), this::second);
        stints.open(mod, Liquid.class, "liquid");
    }

    static Tank.Share share(Extension<Liquid> liquid, long amount) {
        LiquidSpec spec = (LiquidSpec) liquid.spec();
        return new Tank.Share(liquid.id(), amount, spec.name(), spec.colour());
    }

    @Override
    public List<Id> wantedBy(Entity holder) {
        return tanks.get(holder).shares().stream().map(Tank.Share::liquid).toList();
    }

    @Override
    public Order layer() {
        return Mutators.LAYER;
    }

    @Override
    public void starting(Bound<Liquid> stint) {
        tanks.update(stint.holder(), tank -> tank.plus(share(stint.content(), 0)));
    }

    @Override
    public void start(Liquid liquid, Bound<Liquid> stint) {
        liquid.entered(stint);
        if (tanks.get(stint.holder()).vessel() == Vessel.BODY
                && stints.of(stint.holder()).contains(stint)) {
            liquid.enteredBody(stint);
        }
    }

    @Override
    public void stop(Liquid liquid, Bound<Liquid> stint) {
        liquid.left(stint);
    }

    Stints<Liquid> stints() {
        return stints;
    }

    List<Mixture> mixtures() {
        return mixers.all().stream()
                .filter(mixer -> Mixers.formula(mixer).complete(stints))
                .map(mixer -> new Mixture(
                        mixer.id(),
                        Mixers.formula(mixer).inputs(),
                        Mixers.formula(mixer).output()))
                .toList();
    }

    /** Null for an entity that is no container. */
    @Nullable
    Tank tank(Entity entity) {
        return tanks.has(entity) ? tanks.get(entity) : null;
    }

    /** What is in a container that becomes another sort leaves it and enters again. */
    void declare(Entity entity, Vessel vessel, long capacity) {
        Vessel before = tanks.get(entity).vessel();
        tanks.update(entity, tank -> new Tank(vessel, capacity, tank.shares()));
        roster.admit(entity);
        if (before != vessel) {
            stints.stop(entity, Cause.SWAP);
            stints.match(entity, Cause.SWAP);
        }
    }

    void set(Entity container, Tank tank) {
        tanks.set(container, tank);
        stints.match(container, Cause.PLAY);
    }

    /** No hook sees the liquid in both or in neither. */
    void set(Entity from, Tank emptier, Entity to, Tank fuller) {
        tanks.set(to, fuller);
        set(from, emptier);
        stints.match(to, Cause.PLAY);
    }

    /** Allocates only where something changes. */
    private void second() {
        List<Container> all = roster.all();
        for (int index = 0; index < all.size(); index++) {
            Entity container = all.get(index).entity();
            List<Bound<Liquid>> acting = stints.of(container);
            for (int each = 0; each < acting.size(); each++) {
                act(acting.get(each));
            }
            List<Extension<Mixer>> inPlay = mixers.all();
            for (int each = 0; acting.size() > 1 && each < inPlay.size(); each++) {
                mix(inPlay.get(each), container);
            }
        }
    }

    private void act(Bound<Liquid> stint) {
        Entity container = stint.holder();
        Extension<Liquid> liquid = stint.content();
        if (stints.of(container).contains(stint)) {
            liquid.run(eachSecond, stint);
            double wearsOff = ((LiquidSpec) liquid.spec()).wearsOff();
            Tank tank = tanks.get(container);
            if (wearsOff > 0 && tank.vessel() == Vessel.BODY) {
                set(container, tank.minus(liquid.id(), Math.max(1, Tank.millionths(wearsOff))));
            }
        }
    }

    private void mix(Extension<Mixer> mixer, Entity container) {
        Mixers.Formula formula = Mixers.formula(mixer);
        if (formula.partIn(tanks.get(container)) > 0
                && formula.complete(stints)
                && mixer.call(mixesIn, container, false)) {
            // The filter may have changed what is there.
            Tank tank = tanks.get(container);
            long part = formula.partIn(tank);
            for (Id input : formula.inputs()) {
                tank = tank.minus(input, part);
            }
            set(
                    container,
                    tank.plus(share(
                            stints.find(formula.output()).orElseThrow(),
                            part * formula.inputs().size())));
        }
    }

    private void eachSecond(Liquid liquid, Bound<Liquid> stint) {
        Tank tank = tanks.get(stint.holder());
        liquid.eachSecond(
                stint.holder(),
                tank.vessel(),
                Tank.units(tank.amount(stint.content().id())));
    }

    private boolean mixesIn(Mixer mixer, Entity container) {
        return mixer.mixesIn(container, tanks.get(container).vessel());
    }
}
