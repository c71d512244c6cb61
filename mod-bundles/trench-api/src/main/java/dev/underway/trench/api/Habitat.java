package dev.underway.trench.api;

/** The depths at which something is found, and how common it is there beside others of its kind. */
public record Habitat(double top, double bottom, double weight) {
    /** For what appears only when it is spawned. */
    public static final Habitat NOWHERE = new Habitat(0, 0, 0);

    public Habitat {
        Checks.between(0, bottom, top, "top of a habitat");
        Checks.between(0, 1e6, weight, "weight of a habitat");
    }

    public double weightAt(double depth) {
        return depth >= top && depth < bottom ? weight : 0;
    }
}
