package dev.underway.mutators;

import dev.underway.api.Id;
import dev.underway.api.content.Extension;
import dev.underway.api.entity.Entity;
import dev.underway.api.entity.Stats;
import dev.underway.api.state.Data;
import dev.underway.kit.mutator.Applied;
import dev.underway.kit.mutator.Buff;
import dev.underway.kit.mutator.Lifetime;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One application of a mutator. All but its binding is neutral, and outlasts the mod. */
final class Effect implements Applied {
    private final Ledger ledger;
    private final Entity entity;
    private final SavedEffects.One origin;
    private final Lifetime.Unit unit;
    private Traits traits;
    private int stacks;
    private Design.@Nullable Binding binding;
    private boolean ended;

    /** The rounds left, or the ticks that were left at {@link #boundAt}. */
    private long left;

    private long boundAt;

    Effect(Ledger ledger, Entity entity, SavedEffects.One origin) {
        this.ledger = ledger;
        this.entity = entity;
        this.origin = origin;
        unit = origin.remaining().unit();
        left = origin.remaining().count();
        traits = origin.traits();
        stacks = origin.stacks();
    }

    @Override
    public Id mutator() {
        return origin.mutator();
    }

    @Override
    public Entity entity() {
        return entity;
    }

    @Override
    public Optional<Lifetime> remaining() {
        return ended ? Optional.empty() : Optional.of(lifetime());
    }

    @Override
    public boolean placeholder() {
        return binding == null && !ended;
    }

    @Override
    public Data data() {
        return binding == null ? payload().data() : binding.data();
    }

    @Override
    public <D extends Record> Optional<D> data(Class<D> type) {
        return Optional.ofNullable(binding)
                .map(Design.Binding::value)
                .filter(type::isInstance)
                .map(type::cast);
    }

    @Override
    public void remove() {
        ledger.end(entity, effect -> effect == this);
    }

    long number() {
        return origin.number();
    }

    boolean inherited() {
        return origin.inherited();
    }

    Payload payload() {
        return origin.payload();
    }

    Traits traits() {
        return traits;
    }

    Optional<Buff> buff() {
        return traits.icon().map(icon -> new Buff(mutator(), icon, stacks, lifetime(), placeholder()));
    }

    Stats mutate(Extension<?> turn, Stats base, Stats soFar) {
        return binding != null && binding.extension().equals(turn) ? binding.mutate(base, soFar) : soFar;
    }

    void bind(Design.Binding value, Traits declared) {
        if (!ended) {
            binding = value;
            traits = declared;
            stacks = value.stacks();
            boundAt = ledger.now();
            ledger.startCounting(this);
        }
    }

    void unbind() {
        ledger.stopCounting(this);
        left = left();
        binding = null;
    }

    void end() {
        ledger.stopCounting(this);
        ended = true;
        binding = null;
    }

    /** The tick on which it ends, if it is counting ticks. */
    long deadline() {
        boolean counting = binding != null && unit == Lifetime.Unit.TICKS;
        return counting ? boundAt + Math.min(left, Long.MAX_VALUE - boundAt) : Long.MAX_VALUE;
    }

    void endRound() {
        if (binding != null && unit == Lifetime.Unit.ROUNDS) {
            left--;
            if (left == 0) {
                remove();
            }
        }
    }

    SavedEffects.One save() {
        return new SavedEffects.One(number(), mutator(), inherited(), payload(), lifetime(), traits, stacks);
    }

    private long left() {
        return binding != null && unit == Lifetime.Unit.TICKS ? left - (ledger.now() - boundAt) : left;
    }

    /** A task that runs before the ledger's on the last tick still finds it there, with that tick to go. */
    private Lifetime lifetime() {
        return unit == Lifetime.Unit.FOR_GOOD ? Lifetime.FOR_GOOD : new Lifetime(unit, Math.max(1, left()));
    }
}
