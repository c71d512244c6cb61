package dev.underway.kit.arm;

/** One of a vehicle's two arm slots. */
public enum Side {
    LEFT("left-arm"),
    RIGHT("right-arm");

    private final String slot;

    Side(String slot) {
        this.slot = slot;
    }

    /** The name of the slot. */
    public String slot() {
        return slot;
    }
}
