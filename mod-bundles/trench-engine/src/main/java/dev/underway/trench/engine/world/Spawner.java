package dev.underway.trench.engine.world;

import dev.underway.api.Id;
import dev.underway.api.mods.ContentInfo;
import dev.underway.api.mods.Mods;
import dev.underway.kit.Result;
import dev.underway.kit.space.Transform;
import dev.underway.kit.upgrade.Slot;
import dev.underway.trench.api.Body;
import dev.underway.trench.api.Vec;
import dev.underway.trench.engine.terrain.Cell;
import java.util.Comparator;
import java.util.List;

/** Gives or spawns content by id, for the shell. */
public final class Spawner {
    private static final double CREATURE_DISTANCE = 9;
    private static final int ORE_CELLS = 5;

    private final World world;
    private final Mods mods;

    public Spawner(World world, Mods mods) {
        this.world = world;
        this.mods = mods;
    }

    /** Says what was done, or throws {@link IllegalArgumentException} with why it cannot be. */
    public String spawn(Id id) {
        String kind = mods.content().stream()
                .filter(content -> content.id().equals(id))
                .map(ContentInfo::kind)
                // An ore is also an item.
                .max(Comparator.comparing("ore"::equals))
                .orElseThrow(() -> new IllegalArgumentException(
                        "No running mod provides " + id + ". content:list shows what there is."));
        Diver diver = world.divers().local();
        Kit kit = world.kit();
        Craft craft = diver.craft().orElseThrow(() -> new IllegalArgumentException(Fleet.NO_VEHICLE));
        return switch (kind) {
            case "upgrade", "arm" -> mount(craft, id, kind.equals("arm"));
            case "mutator" -> {
                require(id, world.kit().mutators().apply(craft.entity(), id));
                yield "Applied " + id + " to " + craft.entity().kind() + ".";
            }
            case "level-mutator" -> {
                require(id, world.kit().levelMutators().activate(id));
                yield "This dive's level mutator is now " + id + ".";
            }
            case "vehicle" ->
                "Now piloting " + world.fleet().board(diver, id).entity().kind() + ".";
            case "creature" -> creature(craft.body(), id);
            case "ore" -> ore(craft.body(), id);
            case "item" -> given(id, kit.items().inventory(craft.entity()).give(id));
            case "unlock" -> given(id, kit.unlocks().of(craft.entity()).grant(id));
            case "ability" -> given(id, kit.abilities().give(craft.entity(), id));
            case "modifier" -> given(id, kit.modifiers().add(craft.entity(), id));
            case "liquid" -> given(id, kit.liquids().fill(craft.entity(), id, Lab.DOSE));
            case "disaster" -> given(id, world.run().storms().summon(id));
            case "artifact" ->
                given(
                        id,
                        kit.artifacts().all().stream()
                                .filter(artifact -> artifact.id().equals(id))
                                .findFirst()
                                .map(artifact -> kit.artifacts().take(craft.entity(), id, artifact.tier()))
                                .orElseThrow());
            case "attachment" ->
                given(
                        id,
                        world.gunfire()
                                .weapon(diver)
                                .map(weapon -> kit.weapons().connect(weapon.entity(), id))
                                .orElse(Result.refused("There is no weapon in the hold.")));
            case "prefab" -> {
                Vec place = ahead(craft.body());
                require(
                        id,
                        kit.prefabs()
                                        .spawn(id, Transform.at(place.x(), place.y()))
                                        .isPresent()
                                ? Result.DONE
                                : Result.refused("Its base is missing."));
                yield "Spawned " + id + " ahead of the vehicle. It is there on the next tick.";
            }
            case "recipe", "tab" -> id + " is in the fabricator's menu already.";
            case "interaction", "mixer", "behaviour", "instinct" -> id + " acts by itself wherever it applies.";
            case "module" -> id + " is a module, so it is already on every construct that takes it.";
            default -> throw new IllegalArgumentException("Trench cannot spawn " + id + ", of the kind " + kind + ".");
        };
    }

    /** Into a free slot, or else in place of the left arm or of the last upgrade. */
    private static String mount(Craft craft, Id id, boolean arm) {
        List<Slot> slots = craft.vehicle().slots().stream()
                .filter(slot -> slot.side().isPresent() == arm)
                .toList();
        if (slots.isEmpty()) {
            throw new IllegalArgumentException(craft.entity().kind() + " has no slot for " + id + ".");
        }
        Slot slot = slots.stream()
                .filter(each -> each.upgrade().isEmpty())
                .findFirst()
                .orElse(slots.get(arm ? 0 : slots.size() - 1));
        String displaced = slot.upgrade().map(old -> ", in place of " + old).orElse("");
        require(id, slot.replace(id));
        return "Mounted " + id + " in slot " + slot.name() + displaced + ".";
    }

    private static String given(Id id, Result result) {
        require(id, result);
        return "Gave " + id + ".";
    }

    private String creature(Body player, Id id) {
        world.spawn(id, ahead(player));
        return "Spawned " + id + " ahead of the vehicle.";
    }

    private Vec ahead(Body player) {
        double room = world.rock(player.position(), player.aim(), CREATURE_DISTANCE + 2)
                .map(wall -> wall.distance(player.position()) / 2)
                .orElse(CREATURE_DISTANCE);
        Vec place = player.position().plus(player.aim().times(room));
        return new Vec(place.x(), Math.max(0, place.y()));
    }

    private String ore(Body player, Id id) {
        List<Cell> nearest = world.terrain().rockWithin(player.position(), 60).stream()
                .sorted(Comparator.comparingDouble(cell -> cell.middle().distance(player.position())))
                .limit(ORE_CELLS)
                .toList();
        if (nearest.isEmpty()) {
            throw new IllegalArgumentException("There is no rock nearby to hold " + id + ". Move closer to a wall.");
        }
        nearest.forEach(cell -> world.terrain().plant(cell, id));
        return "Put " + nearest.size() + " cells of " + id + " in the nearest rock.";
    }

    private static void require(Id id, Result result) {
        if (!result.done()) {
            throw new IllegalArgumentException(id + " was not given.\n  " + result.why());
        }
    }
}
