package dev.underway.kernel.state;

import java.util.Map;

/** All the state of one mod at one moment. Immutable, and free of the mod's classes. */
public final class Memory {
    static final Memory EMPTY = new Memory(Map.of());

    private final Map<String, Table> tables;

    Memory(Map<String, Table> tables) {
        this.tables = tables;
    }

    Map<String, Table> tables() {
        return tables;
    }

    Table table(String name) {
        return tables.getOrDefault(name, Table.EMPTY);
    }
}
