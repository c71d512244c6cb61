package dev.underway.trench.api;

import dev.underway.api.content.Spec;
import java.util.Objects;

/** What an ore says of itself. Immutable. */
public final class OreSpec extends Spec<OreSpec> {
    private final String name;
    private final int colour;
    private double hardness = 2;
    private Habitat habitat = Habitat.NOWHERE;

    private OreSpec(String id, String name, int colour) {
        super(id);
        this.name = Objects.requireNonNull(name, "name");
        this.colour = Checks.colour(colour);
    }

    public static OreSpec of(String id, String name, int colour) {
        return new OreSpec(id, name, colour);
    }

    public String name() {
        return name;
    }

    public int colour() {
        return colour;
    }

    /** How much drilling it takes, where plain rock takes 1. The default is 2. */
    public OreSpec hardness(double value) {
        return with(copy -> copy.hardness = Checks.between(0.01, 1e6, value, "hardness of an ore"));
    }

    public double hardness() {
        return hardness;
    }

    /** See {@link Habitat}. Without one, it appears only when it is spawned. */
    public OreSpec found(double top, double bottom, double weight) {
        return with(copy -> copy.habitat = new Habitat(top, bottom, weight));
    }

    public Habitat found() {
        return habitat;
    }
}
