package dev.underway.trench.api;

import dev.underway.api.Id;
import dev.underway.api.content.Spec;
import dev.underway.api.entity.Stat;
import dev.underway.api.entity.Stats;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** What a kind of vehicle says of itself. Every vehicle has two arm slots. Immutable. */
public final class SubmarineSpec extends Spec<SubmarineSpec> {
    private final String name;
    private final Blueprint blueprint;
    private Stats stats = Stats.NONE;
    private int slots = 4;
    private List<Id> loadout = List.of();

    private SubmarineSpec(String id, String name, Blueprint blueprint) {
        super(id);
        this.name = Objects.requireNonNull(name, "name");
        this.blueprint = Objects.requireNonNull(blueprint, "blueprint");
    }

    public static SubmarineSpec of(String id, String name, Blueprint blueprint) {
        return new SubmarineSpec(id, name, blueprint);
    }

    public String name() {
        return name;
    }

    public Blueprint blueprint() {
        return blueprint;
    }

    /** Sets a base stat. */
    public SubmarineSpec stat(Stat stat, double value) {
        return with(copy -> copy.stats = stats.with(stat, value));
    }

    public Stats stats() {
        return stats;
    }

    /** The number of upgrade slots, from 0 to 9. They are named after their keys. The default is 4. */
    public SubmarineSpec slots(int count) {
        Checks.between(0, 9, count, "number of upgrade slots");
        return with(copy -> copy.slots = count);
    }

    public int slots() {
        return slots;
    }

    /** The upgrades and arms that a new vehicle comes with, as {@code mod:name}. Absent ones are left out. */
    public SubmarineSpec loadout(String... parts) {
        return with(copy ->
                copy.loadout = plus(loadout, Stream.of(parts).map(Id::of).toArray(Id[]::new)));
    }

    public List<Id> loadout() {
        return loadout;
    }
}
