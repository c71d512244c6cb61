package dev.underway.prefabs;

import dev.underway.api.Id;
import dev.underway.api.Mod;
import dev.underway.api.Scope;
import dev.underway.api.Ticks;
import dev.underway.api.entity.Entities;
import dev.underway.api.entity.Entity;
import dev.underway.api.host.Platform;
import dev.underway.api.state.EntityState;
import dev.underway.api.state.Loaded;
import dev.underway.api.state.Pasted;
import dev.underway.api.state.StateSpec;
import dev.underway.kit.Cause;
import dev.underway.kit.Result;
import dev.underway.kit.prefab.Behaviour;
import dev.underway.kit.prefab.Instance;
import dev.underway.kit.prefab.Prefab;
import dev.underway.kit.prefab.PrefabInfo;
import dev.underway.kit.prefab.Prefabs;
import dev.underway.kit.prefab.Spawned;
import dev.underway.kit.space.Transform;
import dev.underway.shared.stint.Stints;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The {@link Prefabs} service: builds instances, and keeps their children in step with their prefabs. */
@Component(immediate = true)
public final class PrefabSystem implements Prefabs {
    final EntityState<Placed> placed;
    final Templates templates;
    private final Mod mod;
    private final Entities entities;
    private final Stints<Prefab> prefabs;
    private final Stints<Behaviour> behaviours;

    /** Children change on a tick and not in a commit, so that a swap that fails has destroyed none. */
    private final Set<Entity> waiting = new LinkedHashSet<>();

    @Activate
    public PrefabSystem(@Reference Platform platform, @Reference Mod mod) {
        this.mod = mod;
        entities = platform.entities();
        placed = mod.entityState(StateSpec.of("instance", Placed.NOTHING));
        prefabs = new Stints<>(platform, new PrefabRules(this));
        behaviours = new Stints<>(platform, new BehaviourRules(this));
        templates = new Templates(prefabs);
        behaviours.open(mod, Behaviour.class, "behaviour");
        prefabs.open(mod, Prefab.class, "prefab");
        mod.every(Ticks.of(1), this::buildWaiting);
        mod.on(Loaded.class, event -> review(entities.all()));
        mod.on(Pasted.class, event -> review(event.entities()));
    }

    @Override
    public List<PrefabInfo> all() {
        return prefabs.all().stream()
                .flatMap(prefab -> find(prefab.id()).stream())
                .toList();
    }

    @Override
    public Optional<PrefabInfo> find(Id prefab) {
        return templates.find(prefab).map(Template::info);
    }

    @Override
    public Optional<Entity> spawn(Id prefab, Transform at) {
        if (!spawnable(prefab)) {
            return Optional.empty();
        }
        Entity entity = entities.adopt(prefab, null);
        placed.set(entity, Placed.waiting(prefab, "", at));
        waiting.add(entity);
        return Optional.of(entity);
    }

    @Override
    public Optional<Entity> spawn(Id prefab, Transform at, Scope owner, Consumer<Instance> then) {
        Optional<Entity> spawned = spawn(prefab, at);
        spawned.ifPresent(entity -> owner.after(Ticks.of(1), () -> {
            // The owner's task may run before the kit's own.
            build(entity);
            instance(entity).ifPresent(then);
        }));
        return spawned;
    }

    @Override
    public Result apply(Id prefab, Entity entity, Transform at) {
        if (!spawnable(prefab)) {
            return Result.refused("No running mod provides a prefab " + prefab + " that can be spawned.");
        }
        if (!entity.alive() || placed.has(entity)) {
            return Result.refused(
                    "The " + entity.kind() + " " + entity.id() + " has been removed, or is an instance already.");
        }
        placed.set(entity, Placed.waiting(prefab, "", at));
        build(entity);
        return Result.DONE;
    }

    @Override
    public Optional<Instance> instance(Entity entity) {
        return placed.get(entity).built() ? Optional.of(handle(entity)) : Optional.empty();
    }

    Instance handle(Entity entity) {
        return new KitInstance(this, entity, placed.get(entity).prefab());
    }

    Optional<Template> template(Entity entity) {
        Placed state = placed.get(entity);
        return state.built() ? templates.find(state.prefab()) : Optional.empty();
    }

    void changed() {
        behaviours.matchAll();
        review(entities.all());
    }

    private boolean spawnable(Id prefab) {
        return templates.find(prefab).isPresent() && !templates.tooLarge(prefab);
    }

    private void review(List<Entity> among) {
        for (Entity entity : among) {
            if (placed.has(entity)) {
                entity.stats().invalidate();
                waiting.add(entity);
            }
        }
    }

    private void buildWaiting() {
        if (!waiting.isEmpty()) {
            List<Entity> due = waiting.stream()
                    .sorted(Comparator.comparingLong(Entity::id))
                    .toList();
            waiting.clear();
            due.forEach(this::build);
        }
    }

    private void build(Entity entity) {
        Placed before = placed.get(entity);
        Template template = entity.alive() && spawnable(before.prefab())
                ? templates.find(before.prefab()).orElse(null)
                : null;
        if (template == null) {
            return;
        }
        placed.set(entity, before.builtWith(List.copyOf(template.children().keySet())));
        Set<String> made = new HashSet<>(before.made());
        for (Entity child : entity.children()) {
            Placed state = placed.get(child);
            Template.Part part = template.children().get(state.name());
            if (!before.made().contains(state.name())) {
                continue;
            }
            if (part == null || !part.prefab().equals(state.prefab())) {
                made.remove(state.name());
                child.remove();
            } else if (!state.moved()) {
                placed.set(child, state.at(part.local(), false));
            }
        }
        template.children().forEach((name, part) -> {
            if (!made.contains(name) && entity.alive()) {
                Entity child = entities.adopt(part.prefab(), null, entity);
                placed.set(child, Placed.waiting(part.prefab(), name, part.local()));
                build(child);
            }
        });
        if (!before.built()) {
            announce(entity, template);
        }
    }

    private void announce(Entity entity, Template template) {
        Instance instance = handle(entity);
        prefabs.match(entity, Cause.PLAY);
        behaviours.match(entity, Cause.PLAY);
        for (Id id : template.lineage()) {
            prefabs.find(id)
                    .filter(prefab -> entity.alive())
                    .ifPresent(prefab -> prefab.run(Prefab::spawned, instance));
        }
        if (entity.alive()) {
            mod.publish(new Spawned(instance));
        }
    }
}
