package dev.underway.kernel.save;

import dev.underway.api.entity.Entity;
import dev.underway.api.state.Data;
import dev.underway.api.state.Loaded;
import dev.underway.api.state.Loading;
import dev.underway.api.state.Mismatch;
import dev.underway.api.state.Pasted;
import dev.underway.api.state.Saving;
import dev.underway.kernel.guard.Owner;
import dev.underway.kernel.own.Lifetime;
import dev.underway.kernel.state.Marks;
import dev.underway.kernel.state.UnreadableState;
import dev.underway.kernel.version.Core;
import dev.underway.kernel.version.Versions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The world as one {@link Data}, and back; and the same for some of its entities. Game thread. */
public final class Snapshots {
    private final Core core;
    private final Versions versions;
    private final Supplier<List<Lifetime>> lifetimes;
    private final BiConsumer<Owner, String> suspend;

    public Snapshots(
            Core core, Versions versions, Supplier<List<Lifetime>> lifetimes, BiConsumer<Owner, String> suspend) {
        this.core = core;
        this.versions = versions;
        this.lifetimes = lifetimes;
        this.suspend = suspend;
    }

    public Data save() {
        List<Entity> entities = announced(core.world()::saved);
        Set<Long> ids = new LinkedHashSet<>(List.of(Marks.NOBODY));
        entities.forEach(entity -> ids.add(entity.id()));
        Data save = Form.SAVE
                .begin()
                .with("now", core.scheduler().now())
                .with("entities", core.world().save(entities))
                .with("state", core.state().save(ids))
                .with("timers", core.scheduler().carried().save(lifetimes.get()))
                .with("random", core.random().save());
        Map<String, String> absent = new HashMap<>(core.state().lastVersions());
        absent.keySet().removeAll(versions.live().keySet());
        Map<String, String> needed = Needs.tracedIn(save.without("random"), absent);
        needed.putAll(running());
        return save.with("mods", needed);
    }

    /** Every part is read before any is put in place, so that a save that is not whole changes nothing. */
    public List<Mismatch> load(Data given, Function<Entity, @Nullable Object> objects) {
        List<Mismatch> mismatches = new ArrayList<>();
        Form.SAVE.read(given, () -> read(given, objects, mismatches)).run();
        return List.copyOf(mismatches);
    }

    public Data copy(Collection<Entity> roots) {
        List<Entity> entities = announced(() -> core.world().savedUnder(roots));
        Set<Long> ids = entities.stream().map(Entity::id).collect(Collectors.toCollection(LinkedHashSet::new));
        Data copy = Form.BLUEPRINT
                .begin()
                .with("entities", core.world().copy(entities))
                .with("state", core.state().save(ids));
        return copy.with("mods", Needs.tracedIn(copy, core.state().lastVersions()));
    }

    public Pasted paste(Data given) {
        Pasted pasted = Form.BLUEPRINT.read(given, () -> place(given));
        core.machinery().events().publish(pasted);
        return pasted;
    }

    /** Any thread. */
    public List<Mismatch> compare(Data data) {
        Form form = Form.of(data);
        return form.read(data, () -> List.copyOf(Needs.compare(form, Needs.listedIn(data, renaming()), running())));
    }

    /** The listeners may add and remove entities, so they are gathered again afterwards. */
    private List<Entity> announced(Supplier<List<Entity>> entities) {
        core.machinery().events().publish(new Saving(entities.get()));
        return entities.get();
    }

    private Runnable read(Data given, Function<Entity, @Nullable Object> objects, List<Mismatch> mismatches) {
        Renaming renaming = renaming();
        Data save = renaming.apply(given);
        Map<String, String> listed = Needs.listedIn(save, renaming);
        mismatches.addAll(Needs.compare(Form.SAVE, listed, running()));
        long now = save.whole("now");
        List<Runnable> parts = List.of(
                core.world().read(save.data("entities"), objects),
                core.state()
                        .read(
                                save.data("state"),
                                listed,
                                mismatches::add,
                                (owner, failure) -> mismatches.add(unreadable(owner, failure))),
                core.scheduler().carried().read(save.data("timers")),
                core.random().read(save.data("random")));
        return () -> {
            core.machinery().events().publish(new Loading());
            parts.forEach(Runnable::run);
            List<Lifetime> live = lifetimes.get();
            core.scheduler().reload(now, live);
            core.machinery().events().publish(new Loaded());
            live.stream()
                    .map(Lifetime::owner)
                    .filter(owner -> !owner.muted())
                    .forEach(owner -> core.scheduler().carried().forget(owner.id()));
        };
    }

    private Pasted place(Data given) {
        Renaming renaming = renaming();
        Data copy = renaming.apply(given);
        Map<String, String> listed = Needs.listedIn(copy, renaming);
        List<Mismatch> mismatches = Needs.compare(Form.BLUEPRINT, listed, running());
        List<Entity> entities = core.world()
                .paste(
                        copy.data("entities"),
                        newIds -> core.state().paste(copy.data("state"), listed, newIds, mismatches::add));
        return new Pasted(entities, List.copyOf(mismatches));
    }

    private Mismatch unreadable(Owner owner, UnreadableState failure) {
        String cause = "In the save that was loaded, " + failure.getMessage() + ".";
        core.journal().of(owner.id()).error(cause, failure);
        if (owner.isMod()) {
            suspend.accept(owner, cause);
        }
        return new Mismatch(
                Mismatch.Type.UNREADABLE_STATE,
                owner.id(),
                owner + " cannot go on from this save: " + failure.getMessage() + ". The state is kept untouched.");
    }

    private Map<String, String> running() {
        Map<String, String> running = new TreeMap<>();
        versions.live()
                .forEach((mod, version) -> running.put(mod, version.owner().version()));
        return running;
    }

    private Renaming renaming() {
        return new Renaming(
                List.copyOf(versions.live().values()),
                core.points().list().stream()
                        .map(content -> content.id().toString())
                        .collect(Collectors.toSet()),
                core.state()::declares);
    }
}
