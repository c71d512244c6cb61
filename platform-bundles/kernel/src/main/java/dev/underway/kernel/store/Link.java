package dev.underway.kernel.store;

import java.util.Locale;

/** Something by which one mod can depend on another. */
public record Link(Type type, String name) {
    /** A fragment is offered under the id of its host. A capability is known by its namespace alone. */
    public enum Type {
        PACKAGE,
        SERVICE,
        MOD,
        FRAGMENT,
        CAPABILITY
    }

    @Override
    public String toString() {
        return "the " + type.name().toLowerCase(Locale.ROOT) + " " + name;
    }
}
