package dev.underway.trench.engine.world;

import dev.underway.api.Id;
import dev.underway.api.Ticks;
import dev.underway.api.entity.Entities;
import dev.underway.api.entity.Entity;
import dev.underway.kit.arm.Aim;
import dev.underway.kit.arm.Side;
import dev.underway.kit.module.Construct;
import dev.underway.kit.module.Layout;
import dev.underway.kit.module.ModuleHandle;
import dev.underway.kit.upgrade.Vehicle;
import dev.underway.trench.api.Block;
import dev.underway.trench.api.Blueprint;
import dev.underway.trench.api.Look;
import dev.underway.trench.api.Power;
import dev.underway.trench.api.SubmarineSpec;
import dev.underway.trench.api.Trench;
import dev.underway.trench.api.Vec;
import dev.underway.trench.engine.terrain.Mover;
import dev.underway.trench.engine.terrain.Terrain;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One vehicle. It keeps the last spec of its kind, so that it stays afloat while the kind's mod is away. */
public final class Craft {
    private static final double ARM_LENGTH = 2;

    private final Assembly assembly;
    private final Vehicle vehicle;
    private final Construct construct;
    private final ModuleHandle<Power> power;
    private final String owner;
    private SubmarineSpec spec;
    private double output;

    Craft(String owner, Assembly assembly, Vehicle vehicle, Construct construct, SubmarineSpec spec) {
        this.owner = owner;
        this.assembly = assembly;
        this.vehicle = vehicle;
        this.construct = construct;
        this.spec = spec;
        power = construct.module(Power.class);
    }

    public Assembly assembly() {
        return assembly;
    }

    public Entity entity() {
        return assembly.entity();
    }

    public Mover body() {
        return assembly.body();
    }

    public Vehicle vehicle() {
        return vehicle;
    }

    public SubmarineSpec spec() {
        return spec;
    }

    /** The id of its diver. */
    public String owner() {
        return owner;
    }

    /** The mod whose power module is at work. */
    public Optional<String> poweredBy() {
        return power.mod();
    }

    /** The energy a second that it made on the last tick. */
    public double output() {
        return output;
    }

    public Vec shoulder(Side side) {
        return assembly.locate(new Vec(body().size() * (side == Side.LEFT ? 0.45 : -0.05), 0.9));
    }

    public Vec tip(Side side) {
        return shoulder(side).plus(Vec.of(vehicle.arm(side).aim()).times(ARM_LENGTH));
    }

    Saved save() {
        return new Saved(owner, spec.name(), spec.blueprint(), spec.slots(), assembly.save(), output);
    }

    void restore(Saved saved) {

        output = saved.output();
    }

    /** Takes on a new version of its kind. Its blocks are rebuilt only if the blueprint is another. */
    void follow(SubmarineSpec changed, Entities entities) {
        boolean rebuild = !changed.blueprint().equals(spec.blueprint());
        spec = changed;
        entity().stats().base(changed.stats());
        if (rebuild) {
            Layout layout = assembly.build(entities, changed.blueprint());
            layout.blocks().forEach(construct::add);
            layout.subs().forEach(construct::attach);
        }
    }

    void step(Terrain terrain) {
        double asked = power.call(Power::output, 0.0);
        if (!entity().alive()) {
            return;
        }
        boolean drained = entity().get(Trench.ENERGY) < 1;
        output = Double.isFinite(asked) ? asked : 0;
        if (output != 0) {
            entity().add(Trench.ENERGY, output / Ticks.PER_SECOND);
        }
        body().move(terrain, entity().get(Trench.SPEED) * (drained ? 0.5 : 1));
        assembly.carrySubs();
        reportAim();
    }

    public void reportAim() {
        Vec aim = body().aim();
        vehicle.aim(Aim.of(aim.x(), aim.y()));
    }

    /** Repairs it at a place. */
    public void tow(Vec place) {
        body().place(place, Vec.ZERO);
        assembly.carrySubs();
        entity().set(Trench.HULL, entity().get(Trench.MAX_HULL));
    }

    /** A vehicle as a save holds it, with what it takes to stay afloat without its kind's mod. */
    record Saved(String owner, String name, Blueprint blueprint, int slots, Assembly.Saved assembly, double output) {
        static final Saved BLANK = new Saved(
                "",
                "",
                Blueprint.of(Map.of('#', Block.of("game:block", Look.of("M0 0Z", 0))), "#"),
                0,
                new Assembly.Saved(List.of(), List.of()),
                0);

        SubmarineSpec spec(Id kind) {
            return SubmarineSpec.of(kind.toString(), name, blueprint).slots(slots);
        }
    }
}
