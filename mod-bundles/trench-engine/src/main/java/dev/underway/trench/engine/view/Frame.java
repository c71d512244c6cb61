package dev.underway.trench.engine.view;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.kit.arm.Side;
import dev.underway.kit.prefab.Instance;
import dev.underway.kit.space.Transform;
import dev.underway.kit.upgrade.Slot;
import dev.underway.trench.api.Body;
import dev.underway.trench.api.Shot;
import dev.underway.trench.api.Trench;
import dev.underway.trench.api.Vec;
import dev.underway.trench.engine.world.Assembly;
import dev.underway.trench.engine.world.Craft;
import dev.underway.trench.engine.world.Creatures;
import dev.underway.trench.engine.world.Diver;
import dev.underway.trench.engine.world.Effects;
import dev.underway.trench.engine.world.Shots;
import dev.underway.trench.engine.world.World;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where everything is after one tick. */
public record Frame(
        long tick,
        boolean paused,
        DiveState dive,
        @Nullable Dashboard dashboard,
        List<VehiclePose> vehicles,
        List<CreaturePose> creatures,
        List<ThingPose> things,
        List<ShotPose> shots,
        List<Effects.Shown> effects,
        List<Mate> crew) {

    /** With no dashboard. */
    public static Frame of(World world, long tick, boolean paused) {
        List<Craft> crafts = world.fleet().shown();
        return new Frame(
                tick,
                paused,
                DiveState.of(world),
                null,
                crafts.stream().map(VehiclePose::of).toList(),
                world.creatures().all().stream().map(CreaturePose::of).toList(),
                world.things().all().stream()
                        .flatMap(thing -> ThingPose.of(thing, world))
                        .toList(),
                world.shots().all().stream().map(ShotPose::of).toList(),
                world.effects().all(),
                crafts.stream()
                        .flatMap(craft ->
                                world.divers().find(craft.owner()).map(diver -> Mate.of(diver, craft)).stream())
                        .toList());
    }

    /** The same, as one diver sees it. */
    public Frame seenBy(Diver diver, World world, Media media) {
        return new Frame(
                tick,
                paused,
                dive,
                diver.craft()
                        .map(craft -> Dashboard.of(diver, craft, world, media))
                        .orElse(null),
                vehicles,
                creatures,
                things,
                shots,
                effects,
                crew);
    }

    /** A loose item, or an instance of a prefab or one of its children. */
    public record ThingPose(long id, Id kind, Vec at, double angle, double size, boolean flying) {
        private static Stream<ThingPose> of(Entity thing, World world) {
            Body body = world.body(thing);
            Optional<Transform> placed = world.kit().prefabs().instance(thing).map(Instance::world);
            ThingPose own = new ThingPose(
                    thing.id(),
                    thing.kind(),
                    placed.map(at -> new Vec(at.position().x(), at.position().y()))
                            .orElse(body.position()),
                    placed.map(at -> at.rotation().radians()).orElse(0.0),
                    body.size(),
                    body.velocity().length() > 0);
            return Stream.concat(
                    Stream.of(own),
                    thing.children().stream()
                            .filter(child ->
                                    world.kit().prefabs().instance(child).isPresent())
                            .flatMap(child -> of(child, world)));
        }
    }

    /** A vehicle, with its sub-constructs in the blueprint's order. */
    public record VehiclePose(
            long id, Id kind, Vec at, double angle, double light, List<SubPose> subs, List<ArmPose> arms) {
        private static VehiclePose of(Craft craft) {
            return new VehiclePose(
                    craft.entity().id(),
                    craft.entity().kind(),
                    craft.body().position(),
                    craft.body().aim().angle(),
                    Math.max(0, Math.min(100, craft.entity().get(Trench.LIGHT))),
                    SubPose.under(craft.assembly()),
                    Stream.of(Side.values())
                            .flatMap(side -> ArmPose.of(craft, side).stream())
                            .toList());
        }
    }

    /** A sub-construct: where it is from its parent's middle, and where it points. */
    public record SubPose(Vec offset, double angle, boolean present, List<SubPose> subs) {
        private static List<SubPose> under(Assembly parent) {
            return parent.subs().stream()
                    .map(sub -> new SubPose(
                            sub.body().position().minus(parent.body().position()),
                            sub.body().aim().angle(),
                            sub.entity().alive(),
                            under(sub)))
                    .toList();
        }
    }

    /** An arm, from the vehicle's middle. Its model is SVG path data, or empty text. */
    public record ArmPose(Id part, Vec shoulder, Vec tip, boolean held, String model) {
        private static Optional<ArmPose> of(Craft craft, Side side) {
            Slot slot = craft.vehicle().arm(side);
            Vec middle = craft.body().position();
            return slot.upgrade()
                    .map(part -> new ArmPose(
                            part,
                            craft.shoulder(side).minus(middle),
                            craft.tip(side).minus(middle),
                            slot.held(),
                            slot.model().bytes().remaining() <= Words.LONGEST_PATH
                                    ? slot.model().text()
                                    : ""));
        }
    }

    /** A creature. */
    public record CreaturePose(long id, Id kind, Vec at, double angle, double size) {
        private static CreaturePose of(Creatures.Creature creature) {
            Body body = creature.body();
            return new CreaturePose(
                    creature.entity().id(),
                    creature.entity().kind(),
                    body.position(),
                    body.aim().angle(),
                    body.size());
        }
    }

    /** A shot. */
    public record ShotPose(long id, Vec at, double angle, int colour, double blast) {
        private static ShotPose of(Shots.Flying flying) {
            Shot shot = flying.shot();
            return new ShotPose(
                    flying.number(), flying.place(), flying.direction().angle(), shot.colour(), shot.blast());
        }
    }

    /** Whose a vehicle is, and how it is doing. The player is present if they are in it now. */
    public record Mate(long vehicle, String name, boolean present, long depth, long hull, long energy) {
        private static Mate of(Diver diver, Craft craft) {
            Entity entity = craft.entity();
            return new Mate(
                    entity.id(),
                    diver.name(),
                    diver.present() && diver.craft().equals(Optional.of(craft)),
                    Math.round(craft.body().position().y()),
                    Math.round(entity.get(Trench.HULL)),
                    Math.round(entity.get(Trench.ENERGY)));
        }
    }
}
