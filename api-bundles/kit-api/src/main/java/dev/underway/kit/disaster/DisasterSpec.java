package dev.underway.kit.disaster;

import dev.underway.api.content.Spec;
import dev.underway.kit.Kinds;
import java.util.Objects;

/** What a disaster says of itself. Immutable, and holds no class of the mod. */
public final class DisasterSpec extends Spec<DisasterSpec> {
    private final String name;
    private final String description;
    private String firstLine;
    private String secondLine;
    private double weight = 1;
    private boolean setting;
    private Kinds affects = Kinds.NONE;

    private DisasterSpec(String id, String name, String description) {
        super(id);
        this.name = Objects.requireNonNull(name, "name");
        this.description = Objects.requireNonNull(description, "description");
        firstLine = name;
        secondLine = description;
    }

    public static DisasterSpec of(String id, String name, String description) {
        return new DisasterSpec(id, name, description);
    }

    public String name() {
        return name;
    }

    public String description() {
        return description;
    }

    /** The two lines that announce it. The defaults are its name and its description. */
    public DisasterSpec announcement(String first, String second) {
        return with(copy -> {
            copy.firstLine = first;
            copy.secondLine = second;
        });
    }

    public String firstLine() {
        return firstLine;
    }

    public String secondLine() {
        return secondLine;
    }

    /** Its share in the pick. The default is 1, and with 0 it happens only when forced or chosen. */
    public DisasterSpec weight(double value) {
        if (!Double.isFinite(value) || value < 0) {
            throw new IllegalArgumentException("The weight of " + id() + " must be 0 or more, and is " + value + ".");
        }
        return with(copy -> copy.weight = value);
    }

    public double weight() {
        return weight;
    }

    /** Whether it comes with a level setting that takes it out of the pool. The default is false. */
    public DisasterSpec setting(boolean value) {
        return with(copy -> copy.setting = value);
    }

    public boolean setting() {
        return setting;
    }

    /** The entities that {@link Disaster#change} and {@link Disaster#eachSecond} reach. The default is none. */
    public DisasterSpec affects(Kinds kinds) {
        return with(copy -> copy.affects = kinds);
    }

    public Kinds affects() {
        return affects;
    }
}
