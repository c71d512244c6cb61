package dev.underway.soak.api;

/** Makes one mod's listener go wrong. */
public record Provocation(String mod, Fault fault, boolean spoilState) {
    /** How. */
    public enum Fault {
        THROW,
        OVERFLOW,
        EXIT,
        HANG
    }
}
