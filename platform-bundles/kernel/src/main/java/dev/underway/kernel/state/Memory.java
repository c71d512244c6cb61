package dev.underway.kernel.state;

import dev.underway.api.state.Data;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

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

    static Memory load(Data saved, UnaryOperator<Table> change) {
        return new Memory(saved.keys().stream()
                .collect(Collectors.toMap(name -> name, name -> change.apply(Table.load(saved.data(name))))));
    }

    Memory plus(Memory pasted) {
        Map<String, Table> sum = new HashMap<>(tables);
        pasted.tables.forEach((name, table) -> sum.put(name, table(name).plus(table)));
        return new Memory(sum);
    }
}
