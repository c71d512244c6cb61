package dev.underway.trench.engine.world;

import dev.underway.api.entity.Entity;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** The players. Their handles last through loads; who is present is no part of a save. Game thread. */
public final class Crew {
    /** The player at this machine, whom the shell drives. */
    private static final String LOCAL = "pilot";

    private final Map<String, Diver> divers = new LinkedHashMap<>();

    Crew() {
        join(LOCAL, LOCAL);
    }

    public Diver local() {
        return Objects.requireNonNull(divers.get(LOCAL));
    }

    /** The diver of a player, who is given a vehicle on the next tick if they have none. */
    public Diver join(String id, String name) {
        Diver diver = divers.computeIfAbsent(id, unused -> new Diver(id, name));
        diver.arrive(name);
        return diver;
    }

    public void leave(Diver diver) {
        diver.leave();
    }

    public List<Diver> present() {
        return divers.values().stream().filter(Diver::present).toList();
    }

    /** The vehicles that those who are present are in. */
    public List<Craft> afloat() {
        return present().stream().flatMap(diver -> diver.craft().stream()).toList();
    }

    public void forgetRun() {
        divers.values().forEach(Diver::forgetRun);
    }

    public Optional<Diver> find(String id) {
        return Optional.ofNullable(divers.get(id));
    }

    Saved save() {
        return new Saved(divers.values().stream().map(Diver::save).toList());
    }

    void restore(Saved saved, Function<Entity, Optional<Craft>> crafts) {
        forgetRun();
        divers.values().removeIf(diver -> !diver.present() && !diver.id().equals(LOCAL));
        for (Diver.Saved each : saved.divers()) {
            if (!divers.containsKey(each.id())) {
                join(each.id(), each.name()).leave();
            }
            find(each.id()).orElseThrow().restore(each, each.aboard().flatMap(crafts));
        }
    }

    record Saved(List<Diver.Saved> divers) {}
}
