package dev.underway.kit.level;

import dev.underway.api.content.Spec;
import java.util.Objects;
import java.util.function.Predicate;

/** What a level mutator says of itself. Immutable. */
public final class LevelMutatorSpec extends Spec<LevelMutatorSpec> {
    private final String name;
    private final String description;
    private double weight = 1;
    private Predicate<Level> conditions = level -> true;

    private LevelMutatorSpec(String id, String name, String description) {
        super(id);
        this.name = Objects.requireNonNull(name, "name");
        this.description = Objects.requireNonNull(description, "description");
    }

    public static LevelMutatorSpec of(String id, String name, String description) {
        return new LevelMutatorSpec(id, name, description);
    }

    public String name() {
        return name;
    }

    public String description() {
        return description;
    }

    /** Its share in the pick, unless the host sets another. The default is 1, and with 0 it is never picked. */
    public LevelMutatorSpec weight(double value) {
        if (!Double.isFinite(value) || value < 0) {
            throw new IllegalArgumentException("The weight of " + id() + " must be 0 or more, and is " + value + ".");
        }
        return with(copy -> copy.weight = value);
    }

    public double weight() {
        return weight;
    }

    /** Adds a condition. It is picked only for levels of which all its conditions hold. */
    public LevelMutatorSpec when(Predicate<Level> condition) {
        return with(copy -> copy.conditions = conditions.and(condition));
    }

    public boolean suits(Level level) {
        return conditions.test(level);
    }
}
