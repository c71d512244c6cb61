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
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The liquids in play, the containers that hold them, and what happens there each second. */
final class Containers implements Stints.Rules<Liquid> {
    /** One liquid that acts in a container, with all that a second needs to know, so that it looks nothing up. */
    private record Dose(
            Bound<Liquid> stint,
            Extension<Liquid> liquid,
            Entity container,
            Vessel vessel,
            double amount,
            long wearsOff) {}

    private final class Container implements Roster.Member {
        private final Entity entity;
        private @Nullable List<Dose> doses;

        Container(Entity entity) {
            this.entity = entity;
        }

        /** The same list is returned until something changes. */
        List<Dose> doses() {
            if (doses == null) {
                doses = stints.of(entity).stream().map(Containers.this::dose).toList();
            }
            return doses;
        }

        @Override
        public void drop() {
            doses = null;
        }
    }

    private final EntityState<Tank> tanks;
    private final Roster<Container> roster;
    private final Stints<Liquid> stints;
    private final ExtensionPoint<Mixer> mixers;

    // Made once, since a bound method reference is a new object each time.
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
        store(stint.holder(), tanks.get(stint.holder()).plus(share(stint.content(), 0)));
    }

    @Override
    public void stopping(Bound<Liquid> stint) {
        forgetDoses(stint.holder());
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
        store(entity, new Tank(vessel, capacity, tanks.get(entity).shares()));
        if (roster.get(entity) == null) {
            roster.admit(entity);
        }
        if (before != vessel) {
            stints.stop(entity, Cause.SWAP);
            stints.match(entity, Cause.SWAP);
        }
    }

    void set(Entity container, Tank tank) {
        store(container, tank);
        stints.match(container, Cause.PLAY);
    }

    /** No hook sees the liquid in both or in neither. */
    void set(Entity from, Tank emptier, Entity to, Tank fuller) {
        store(to, fuller);
        set(from, emptier);
        stints.match(to, Cause.PLAY);
    }

    private void store(Entity container, Tank tank) {
        tanks.set(container, tank);
        forgetDoses(container);
    }

    private void forgetDoses(Entity entity) {
        Container container = roster.get(entity);
        if (container != null) {
            container.drop();
        }
    }

    /** Allocates only where something changes. */
    private void second() {
        List<Container> all = roster.all();
        List<Extension<Mixer>> inPlay = mixers.all();
        for (int index = 0; index < all.size(); index++) {
            Container container = all.get(index);
            List<Dose> due = container.doses();
            for (int each = 0; each < due.size(); each++) {
                act(container, due.get(each).stint());
            }
            for (int each = 0; due.size() > 1 && each < inPlay.size(); each++) {
                mix(inPlay.get(each), container.entity);
            }
        }
    }

    /** An earlier hook may have changed the dose, or drained it. */
    private void act(Container container, Bound<Liquid> stint) {
        List<Dose> doses = container.doses();
        for (int index = 0; index < doses.size(); index++) {
            Dose dose = doses.get(index);
            if (dose.stint().equals(stint)) {
                dose.liquid()
                        .run((liquid, now) -> liquid.eachSecond(now.container(), now.vessel(), now.amount()), dose);
                if (dose.wearsOff() > 0) {
                    set(
                            dose.container(),
                            tanks.get(dose.container()).minus(dose.liquid().id(), dose.wearsOff()));
                }
            }
        }
    }

    private Dose dose(Bound<Liquid> stint) {
        Tank tank = tanks.get(stint.holder());
        Extension<Liquid> liquid = stint.content();
        double wearsOff = tank.vessel() == Vessel.BODY ? ((LiquidSpec) liquid.spec()).wearsOff() : 0;
        return new Dose(
                stint,
                liquid,
                stint.holder(),
                tank.vessel(),
                Tank.units(tank.amount(liquid.id())),
                wearsOff > 0 ? Math.max(1, Tank.millionths(wearsOff)) : 0);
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

    private boolean mixesIn(Mixer mixer, Entity container) {
        return mixer.mixesIn(container, tanks.get(container).vessel());
    }
}
