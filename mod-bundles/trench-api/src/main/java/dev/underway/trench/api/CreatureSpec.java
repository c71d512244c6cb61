package dev.underway.trench.api;

import dev.underway.api.Id;
import dev.underway.api.content.Spec;
import dev.underway.api.entity.Stat;
import dev.underway.api.entity.Stats;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** What a kind of creature says of itself. Immutable. */
public final class CreatureSpec extends Spec<CreatureSpec> {
    private final String name;
    private final Look look;
    private double radius = 0.8;
    private Stats stats = Stats.NONE.with(Trench.SPEED, 4).with(Trench.MAX_HULL, 10);
    private Habitat habitat = Habitat.NOWHERE;
    private Set<String> tags = Set.of();
    private Optional<Id> instinct = Optional.empty();
    private Optional<String> sound = Optional.empty();

    private CreatureSpec(String id, String name, Look look) {
        super(id);
        this.name = Objects.requireNonNull(name, "name");
        this.look = Objects.requireNonNull(look, "look");
    }

    public static CreatureSpec of(String id, String name, Look look) {
        return new CreatureSpec(id, name, look);
    }

    public String name() {
        return name;
    }

    public Look look() {
        return look;
    }

    /** The size at which it meets rock and shots. The default is 0.8 metres. */
    public CreatureSpec radius(double metres) {
        return with(copy -> copy.radius = Checks.between(0.2, 8, metres, "radius of a creature"));
    }

    public double radius() {
        return radius;
    }

    /** Sets a base stat. Unless set, speed is 4 and hull 10. */
    public CreatureSpec stat(Stat stat, double value) {
        return with(copy -> copy.stats = stats.with(stat, value));
    }

    public Stats stats() {
        return stats;
    }

    /** See {@link Habitat}. Without one, it appears only when it is spawned. */
    public CreatureSpec found(double top, double bottom, double weight) {
        return with(copy -> copy.habitat = new Habitat(top, bottom, weight));
    }

    public Habitat found() {
        return habitat;
    }

    /** The tags that each new creature gets, such as {@link Trench#HOSTILE}. */
    public CreatureSpec tags(String... names) {
        return with(copy -> copy.tags = Set.copyOf(plus(this.tags, names)));
    }

    public Set<String> tags() {
        return tags;
    }

    /** The {@link Instinct} that steers it, besides {@link CreatureKind#act}. */
    public CreatureSpec instinct(Id id) {
        return with(copy -> copy.instinct = Optional.of(id));
    }

    public Optional<Id> instinct() {
        return instinct;
    }

    /** The asset that is played when it dies, as {@code mod:path}. */
    public CreatureSpec sound(String asset) {
        Checks.between(1, 80, asset.length(), "length of a sound's name");
        return with(copy -> copy.sound = Optional.of(asset));
    }

    public Optional<String> sound() {
        return sound;
    }
}
