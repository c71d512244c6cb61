package dev.underway.trench.engine.world;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** One player: the vehicle that they are in, and what they have chosen and done in this run. Game thread. */
public final class Diver {
    private final String id;
    private final Set<String> done = new TreeSet<>();
    private final List<Id> locker = new ArrayList<>();
    private String name;
    private boolean present = true;
    private Choice choice = Choice.NONE;
    private Optional<Entity> wielded = Optional.empty();
    private boolean firing;
    private @Nullable Craft craft;

    Diver(String id, String name) {
        this.id = id;
        this.name = name;
    }

    public String id() {
        return id;
    }

    public String name() {
        return name;
    }

    /** False while the player is away. Their vehicles wait for them. */
    public boolean present() {
        return present;
    }

    public Optional<Craft> craft() {
        return Optional.ofNullable(craft).filter(aboard -> aboard.entity().alive());
    }

    public Choice choice() {
        return choice;
    }

    public void choice(Choice changed) {
        choice = changed;
    }

    /** The crafted parts that are on none of their vehicles. The list is the caller's to change. */
    public List<Id> locker() {
        return locker;
    }

    /** Notes a goal that was reached, or a thing that was tried. */
    public void did(String deed) {
        done.add(deed);
    }

    public boolean hasDone(String deed) {
        return done.contains(deed);
    }

    public void wield(Entity weapon) {
        wielded = Optional.of(weapon);
    }

    Optional<Entity> wielded() {
        return wielded;
    }

    public boolean firing() {
        return firing;
    }

    void firing(boolean down) {
        firing = down;
    }

    void arrive(String as) {
        name = as;
        present = true;
    }

    void leave() {
        present = false;
    }

    void board(Craft next) {
        craft = next;
    }

    void forgetRun() {
        restore(
                new Saved(id, name, Optional.empty(), Choice.NONE, List.of(), List.of(), Optional.empty(), false),
                Optional.empty());
    }

    Saved save() {
        return new Saved(
                id, name, craft().map(Craft::entity), choice, List.copyOf(done), List.copyOf(locker), wielded, firing);
    }

    void restore(Saved saved, Optional<Craft> aboard) {
        craft = aboard.orElse(null);
        choice = saved.choice();
        wielded = saved.wielded();
        firing = saved.firing();
        done.clear();
        done.addAll(saved.done());
        locker.clear();
        locker.addAll(saved.locker());
    }

    /** A role and a loadout of unlocks. They take effect when the choice is settled, once in a run. */
    public record Choice(Optional<Id> role, List<Id> loadout, boolean settled) {
        static final Choice NONE = new Choice(Optional.empty(), List.of(), false);
    }

    record Saved(
            String id,
            String name,
            Optional<Entity> aboard,
            Choice choice,
            List<String> done,
            List<Id> locker,
            Optional<Entity> wielded,
            boolean firing) {}
}
