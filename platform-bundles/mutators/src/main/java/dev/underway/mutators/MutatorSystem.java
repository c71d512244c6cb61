package dev.underway.mutators;

import dev.underway.api.Id;
import dev.underway.api.Mod;
import dev.underway.api.Order;
import dev.underway.api.Ticks;
import dev.underway.api.entity.Entity;
import dev.underway.api.entity.EntityAdopted;
import dev.underway.api.entity.EntityMoved;
import dev.underway.api.entity.EntityRemoving;
import dev.underway.api.host.Platform;
import dev.underway.api.state.EntityState;
import dev.underway.api.state.Loaded;
import dev.underway.api.state.Pasted;
import dev.underway.api.state.Saving;
import dev.underway.api.state.StateSpec;
import dev.underway.kit.Result;
import dev.underway.kit.mutator.Application;
import dev.underway.kit.mutator.Applied;
import dev.underway.kit.mutator.Buff;
import dev.underway.kit.mutator.Lifetime;
import dev.underway.kit.mutator.Mutators;
import dev.underway.kit.mutator.Reach;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The {@link Mutators} service: connects the ledger to the kernel's ticks, events and extension point. */
@Component(immediate = true)
public final class MutatorSystem implements Mutators {
    /** Mutators are in place before other listeners read stats, and stay until those have finished. */
    private static final Order FIRST = Order.of(1000);

    private static final Order LAST = Order.of(-1000);

    private final Catalogue catalogue;
    private final Ledger ledger;

    @Activate
    public MutatorSystem(@Reference Platform platform, @Reference Mod mod) {
        catalogue = new Catalogue(platform, mod.log());
        ledger = new Ledger(mod, catalogue);
        catalogue.open(ledger);
        EntityState<SavedEffects> saved = mod.entityState(StateSpec.of("effects", new SavedEffects(List.of())));
        mod.every(Ticks.of(1), ledger::tick);
        mod.on(EntityAdopted.class, FIRST, event -> ledger.placed(event.entity()));
        mod.on(EntityMoved.class, FIRST, event -> ledger.placed(event.entity()));
        mod.on(EntityRemoving.class, LAST, event -> ledger.removing(event.entity()));
        mod.on(Saving.class, LAST, event -> save(event.entities(), saved));
        mod.on(Loaded.class, FIRST, event -> ledger.restore(platform.entities().all(), saved));
        mod.on(Pasted.class, FIRST, event -> ledger.paste(event.entities(), saved));
    }

    @Override
    public Result apply(Entity entity, Application application) {
        if (!entity.alive()) {
            return Result.refused("The " + entity.kind() + " " + entity.id() + " has been removed.");
        }
        Optional<Design> found = catalogue.find(application.mutator());
        if (found.isEmpty()) {
            return Result.refused("No running mod provides a mutator " + application.mutator() + ".");
        }
        Design design = found.get();
        Design.Checked checked = design.check(application.data());
        if (checked.result().done()) {
            Lifetime lifetime = application.lasts().orElse(design.lifetime());
            List<Entity> reached = application.reach() == Reach.WITH_CHILDREN ? Ledger.tree(entity) : List.of(entity);
            for (Entity each : reached) {
                ledger.add(each, design, checked.data(), lifetime, application.reach() == Reach.INHERITED);
            }
        }
        return checked.result();
    }

    @Override
    public List<Applied> on(Entity entity) {
        return List.copyOf(ledger.affecting(entity));
    }

    @Override
    public boolean has(Entity entity, Id mutator) {
        List<Effect> effects = ledger.affecting(entity);
        for (int i = 0; i < effects.size(); i++) {
            if (effects.get(i).mutator().equals(mutator) && !effects.get(i).placeholder()) {
                return true;
            }
        }
        return false;
    }

    @Override
    public List<Buff> buffs(Entity entity) {
        List<Effect> effects = ledger.affecting(entity);
        if (effects.isEmpty()) {
            return List.of();
        }
        SortedMap<Id, Buff> buffs = new TreeMap<>();
        effects.forEach(
                effect -> effect.buff().ifPresent(buff -> buffs.merge(buff.mutator(), buff, MutatorSystem::sum)));
        return List.copyOf(buffs.values());
    }

    @Override
    public int remove(Entity entity, Id mutator) {
        return ledger.end(entity, effect -> effect.mutator().equals(mutator)).size();
    }

    @Override
    public List<Id> absorb(Entity entity) {
        return ledger
                .end(entity, effect -> !effect.placeholder() && effect.traits().absorbable())
                .stream()
                .map(Effect::mutator)
                .toList();
    }

    @Override
    public void endRound() {
        ledger.all().forEach(Effect::endRound);
    }

    /** Numbered afresh, so that a save shows nothing of the applications that have ended. */
    private void save(List<Entity> entities, EntityState<SavedEffects> state) {
        List<Effect> kept = entities.stream()
                .flatMap(entity -> ledger.own(entity).stream())
                .filter(effect -> effect.traits().saved())
                .sorted(Comparator.comparingLong(Effect::number))
                .toList();
        Map<Entity, List<SavedEffects.One>> byEntity = new HashMap<>();
        for (int age = 0; age < kept.size(); age++) {
            Effect effect = kept.get(age);
            byEntity.computeIfAbsent(effect.entity(), unused -> new ArrayList<>())
                    .add(effect.save().numbered(age));
        }
        entities.stream().filter(state::has).forEach(state::clear);
        byEntity.forEach((entity, effects) -> state.set(entity, new SavedEffects(effects)));
    }

    private static Buff sum(Buff one, Buff other) {
        Comparator<Lifetime> length = Comparator.comparing(Lifetime::unit).thenComparingLong(Lifetime::count);
        return new Buff(
                one.mutator(),
                other.icon(),
                (int) Math.min(Integer.MAX_VALUE, (long) one.stacks() + other.stacks()),
                Collections.max(List.of(one.remaining(), other.remaining()), length),
                one.placeholder() && other.placeholder());
    }
}
