package dev.underway.levels;

import dev.underway.api.Id;
import dev.underway.api.Mod;
import dev.underway.api.content.Extension;
import dev.underway.api.content.ExtensionPoint;
import dev.underway.api.content.Kind;
import dev.underway.api.content.Refused;
import dev.underway.api.content.Spec;
import dev.underway.api.host.Platform;
import dev.underway.api.patch.Patches;
import dev.underway.api.state.Loaded;
import dev.underway.api.state.Loading;
import dev.underway.api.state.State;
import dev.underway.api.state.StateSpec;
import dev.underway.internal.Patcher;
import dev.underway.kit.Result;
import dev.underway.kit.level.Level;
import dev.underway.kit.level.LevelMutator;
import dev.underway.kit.level.LevelMutatorChanged;
import dev.underway.kit.level.LevelMutatorInfo;
import dev.underway.kit.level.LevelMutatorSpec;
import dev.underway.kit.level.LevelMutators;
import dev.underway.shared.chance.Weighted;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The {@link LevelMutators} service. Its state says which one is wanted, and {@link #settle} makes that so. */
@Component(immediate = true)
public final class LevelSystem implements LevelMutators {
    /** Public for the platform, which builds it from a save. */
    public record Choices(Optional<Id> active, Optional<Id> next, Map<String, Double> weights) {}

    private final Mod mod;
    private final State<Choices> choices;
    private final Map<Id, Extension<LevelMutator>> attached = new HashMap<>();
    private final ExtensionPoint<LevelMutator> point;
    private @Nullable Patched patched;
    private boolean settling;

    @Activate
    public LevelSystem(@Reference Platform platform, @Reference Mod mod, @Reference Patcher patcher) {
        this.mod = mod;
        choices = mod.state(StateSpec.of("choices", new Choices(Optional.empty(), Optional.empty(), Map.of())));
        point = platform.extensionPoint(new Rules(patcher));
        mod.on(Loading.class, event -> unpatch());
        mod.on(Loaded.class, event -> settle());
    }

    @Override
    public Optional<Id> start(Level level) {
        Optional<Id> picked = choices.get()
                .next()
                .filter(attached::containsKey)
                .or(() -> Weighted.pick(point.all(), each -> weight(each, level), mod.random("pick"))
                        .map(Extension::id));
        choices.update(now -> new Choices(now.active(), Optional.empty(), now.weights()));
        switchTo(picked);
        return picked;
    }

    @Override
    public Result choose(Id mutator) {
        return ifKnown(
                mutator, () -> choices.update(now -> new Choices(now.active(), Optional.of(mutator), now.weights())));
    }

    @Override
    public Result activate(Id mutator) {
        return ifKnown(mutator, () -> switchTo(Optional.of(mutator)));
    }

    @Override
    public void end() {
        switchTo(Optional.empty());
    }

    @Override
    public Optional<LevelMutatorInfo> active() {
        return choices.get()
                .active()
                .map(id -> Optional.ofNullable(attached.get(id))
                        .map(LevelSystem::spec)
                        .map(spec -> new LevelMutatorInfo(id, spec.name(), spec.description(), false))
                        .orElseGet(() -> new LevelMutatorInfo(id, id.toString(), "", true)));
    }

    @Override
    public void weight(Id mutator, double weight) {
        if (!Double.isFinite(weight) || weight < 0) {
            throw new IllegalArgumentException(
                    "The weight of " + mutator + " must be 0 or more, and is " + weight + ".");
        }
        Map<String, Double> weights = new TreeMap<>(choices.get().weights());
        weights.put(mutator.toString(), weight);
        choices.update(now -> new Choices(now.active(), now.next(), weights));
    }

    @Override
    public Result follow(String name) {
        Optional<Id> named = attached.keySet().stream()
                .filter(id -> id.toString().equals(name))
                .findFirst();
        if (named.isEmpty() && !name.isEmpty()) {
            String warning = "The host plays with the level mutator " + name
                    + ", which no mod here provides, so this peer is out of step. Install the host's mods.";
            mod.log().warn(warning);
            return Result.refused(warning);
        }
        switchTo(named);
        return Result.DONE;
    }

    private double weight(Extension<LevelMutator> mutator, Level level) {
        LevelMutatorSpec spec = spec(mutator);
        return mutator.call(content -> spec.suits(level), false)
                ? choices.get().weights().getOrDefault(mutator.id().toString(), spec.weight())
                : 0;
    }

    private Result ifKnown(Id mutator, Runnable action) {
        if (!attached.containsKey(mutator)) {
            return Result.refused("No running mod provides a level mutator " + mutator + ".");
        }
        action.run();
        return Result.DONE;
    }

    /** The same one again starts afresh, as for a new level. */
    private void switchTo(Optional<Id> mutator) {
        Optional<Id> before = choices.get().active();
        choices.update(now -> new Choices(mutator, now.next(), now.weights()));
        unpatch();
        settle();
        if (before.isPresent() || mutator.isPresent()) {
            mod.publish(new LevelMutatorChanged(choices.get().active()));
        }
    }

    /** A hook of the one that is leaving may activate another, which then waits until the last hook has run. */
    private void unpatch() {
        Patched last = patched;
        if (last != null) {
            patched = null;
            settling = true;
            try {
                last.end();
            } finally {
                settling = false;
            }
        }
    }

    private void settle() {
        Optional<Extension<LevelMutator>> wanted = choices.get().active().map(attached::get);
        if (!settling && patched == null && wanted.isPresent()) {
            Patched next = new Patched(wanted.get());
            patched = next;
            next.begin();
        }
    }

    private static LevelMutatorSpec spec(Extension<LevelMutator> mutator) {
        return (LevelMutatorSpec) mutator.spec();
    }

    private final class Rules implements Kind<LevelMutator> {
        private final Patcher patcher;

        Rules(Patcher patcher) {
            this.patcher = patcher;
        }

        @Override
        public Class<LevelMutator> type() {
            return LevelMutator.class;
        }

        @Override
        public String name() {
            return "level-mutator";
        }

        @Override
        public Object prepare(LevelMutator content, Spec<?> spec, Mod owner) {
            if (content instanceof Patches) {
                throw new Refused(
                        "Its level mutator " + spec.id()
                                + " also implements Patches, so its patches would be applied in every level.",
                        "Its author must drop 'Patches'.");
            }
            return patcher.prepare(content, spec, owner);
        }

        @Override
        public void detach(List<Extension<LevelMutator>> leaving) {
            leaving.forEach(mutator -> attached.remove(mutator.id()));
            if (patched != null && leaving.contains(patched.mutator)) {
                unpatch();
                settle();
            }
        }

        @Override
        public void attach(List<Extension<LevelMutator>> arrived) {
            arrived.forEach(mutator -> attached.put(mutator.id(), mutator));
            settle();
        }
    }
}
