package dev.underway.abilities;

import dev.underway.api.Id;
import dev.underway.api.Ticks;
import dev.underway.api.entity.Entity;
import dev.underway.api.option.Key;
import dev.underway.kit.Result;
import dev.underway.kit.ability.Ability;
import dev.underway.kit.ability.AbilityButton;
import dev.underway.kit.ability.AbilitySpec;
import dev.underway.kit.ability.AbilityUsed;
import dev.underway.kit.ability.HeldAbility;
import dev.underway.shared.stint.Bound;
import dev.underway.shared.stint.Countdown;
import dev.underway.shared.stint.Phase;
import dev.underway.shared.stint.Roster;
import dev.underway.shared.stint.Visits;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** One ability of one entity: its timer, its uses and its effect. All but the stint outlasts the mod. */
final class Held implements HeldAbility, Roster.Member {
    private final Holdings holdings;
    private final Entity entity;
    private final Entity user;
    private final Id ability;
    private final Countdown countdown;
    private final Visits<Ability, Held>.Place place;
    private @Nullable Bound<Ability> stint;
    private @Nullable Phase effect;
    private boolean given;
    private long total;
    private boolean inEffect;
    private boolean paused;
    private Uses uses;
    private OptionalInt limit;
    private List<Entity> struck;
    private Optional<String> name;
    private Optional<String> icon;
    private Look look;
    private boolean clicking;

    Held(Holdings holdings, Entity entity, Entity user, SavedAbility saved) {
        this.holdings = holdings;
        this.entity = entity;
        this.user = user;
        ability = saved.ability();
        given = saved.given();
        total = saved.total();
        inEffect = saved.inEffect();
        paused = saved.paused();
        uses = saved.uses();
        limit = saved.limit().map(OptionalInt::of).orElse(OptionalInt.empty());
        struck = saved.struck();
        name = saved.name();
        icon = saved.icon();
        look = saved.look();
        countdown = new Countdown(holdings.mod(), Long.toString(entity.id()), this::ranOut);
        place = holdings.visits().place();
        count(saved.timer());
    }

    @Override
    public Id ability() {
        return ability;
    }

    @Override
    public Entity user() {
        return user;
    }

    @Override
    public long timer() {
        return countdown.left();
    }

    @Override
    public void timer(Ticks left) {
        total = Math.max(total, left.count());
        count(left.count());
    }

    @Override
    public boolean inEffect() {
        return inEffect;
    }

    @Override
    public void pause(boolean value) {
        paused = value;
        countdown.hold(paused || stint == null);
        updatePlace();
    }

    @Override
    public OptionalInt uses() {
        return uses.within(limit);
    }

    @Override
    public void uses(OptionalInt left) {
        uses = Uses.setTo(left);
    }

    @Override
    public void rename(String value) {
        name = Optional.of(value);
    }

    @Override
    public void icon(String value) {
        icon = Optional.of(value);
    }

    @Override
    public boolean targeted() {
        return stint != null && spec(stint).targets() > 0;
    }

    @Override
    public List<Entity> targets() {
        Bound<Ability> acting = stint;
        if (clicking || inEffect) {
            return struck.stream().filter(Entity::alive).toList();
        }
        return acting == null
                ? List.of()
                : holdings.sights()
                        .choose(
                                user,
                                spec(acting),
                                candidate ->
                                        acting.content().call(content -> content.validTarget(this, candidate), false));
    }

    @Override
    public void save() {
        holdings.store(
                entity,
                new SavedAbility(
                        ability,
                        given,
                        timer(),
                        total,
                        inEffect,
                        paused,
                        uses,
                        limit.stream().boxed().findFirst(),
                        struck,
                        name,
                        icon,
                        look));
    }

    @Override
    public void drop() {
        countdown.close();
        updatePlace();
    }

    Entity entity() {
        return entity;
    }

    Visits<Ability, Held>.Place place() {
        return place;
    }

    boolean given() {
        return given;
    }

    void give() {
        given = true;
    }

    boolean placeholder() {
        return stint == null;
    }

    /** A version of the ability takes it up, or with null lets go of it. */
    void bind(@Nullable Bound<Ability> value) {
        stint = value;
        effect = null;
        if (value != null) {
            look = Look.of(spec(value));
            limit = spec(value).uses();
        }
        pause(paused);
    }

    /** Sets the effect up, if one is under way and this version has not done so. */
    void setUpEffect() {
        if (inEffect && effect == null && stint != null) {
            Phase phase = stint.phase("effect");
            effect = phase;
            stint.content().run(content -> content.effect(this, phase));
        }
    }

    /** The ability's condition has given another answer, before the timers of this tick run. */
    void rest(boolean resting) {
        countdown.holdFromThisTick(resting || paused || stint == null);
        updatePlace();
    }

    Result click() {
        Bound<Ability> acting = stint;
        List<Entity> targets = targets();
        Result allowed = allowed(targets);
        if (acting == null || !allowed.done()) {
            return allowed;
        }
        if (inEffect) {
            endEffect(acting);
            return Result.DONE;
        }
        AbilitySpec spec = spec(acting);
        uses = uses.spend(limit);
        struck = targets;
        clicking = true;
        boolean ran = acting.content().run(Ability::clicked, this);
        clicking = false;
        if (stint != null) {
            inEffect = ran && spec.effect().count() > 0;
            struck = inEffect ? targets : List.of();
            restart(inEffect ? spec.effect() : spec.cooldown());
            setUpEffect();
        }
        if (!ran) {
            return Result.refused(shownName() + " has failed; see the log.");
        }
        holdings.mod().publish(new AbilityUsed(user, ability, targets));
        return Result.DONE;
    }

    void endRound() {
        Bound<Ability> acting = stint;
        if (acting != null) {
            uses = spec(acting).usesPerRound() ? Uses.FULL : uses;
            if (inEffect) {
                endEffect(acting);
            } else {
                restart(spec(acting).cooldown());
            }
        }
    }

    /** The cooldown starts first, so that the end hook can change it. */
    void endEffect(Bound<Ability> acting) {
        if (inEffect) {
            Phase ending = effect;
            inEffect = false;
            effect = null;
            struck = List.of();
            restart(spec(acting).cooldown());
            if (ending != null) {
                ending.scope().cancel();
            }
            acting.content().run(Ability::effectEnded, this);
        }
    }

    AbilityButton button() {
        Bound<Ability> acting = stint;
        Optional<AbilitySpec> spec = Optional.ofNullable(acting).map(Held::spec);
        List<Entity> targets = acting == null ? List.of() : targets();
        return new AbilityButton(
                ability,
                shownName(),
                look.description(),
                icon.or(look::icon),
                look.place(),
                spec.map(AbilitySpec::key).orElse(Key.NONE),
                acting != null && acting.content().call(Ability::lit, this, false),
                allowed(targets).done(),
                inEffect ? 0 : timer(),
                inEffect ? spec.map(each -> each.cooldown().count()).orElse(0L) : total,
                inEffect ? timer() : 0,
                inEffect ? total : spec.map(each -> each.effect().count()).orElse(0L),
                paused
                        || (acting != null
                                && countdown.started()
                                && acting.content().call(Ability::paused, this, false)),
                uses(),
                targets,
                spec.map(AbilitySpec::outline).orElse(0),
                acting == null);
    }

    private Result allowed(List<Entity> targets) {
        Bound<Ability> acting = stint;
        if (acting == null) {
            return refused("does nothing while the mod that provides " + ability + " is away.");
        } else if (clicking || (inEffect && !spec(acting).cancellable())) {
            return refused("is in use.");
        } else if (inEffect) {
            return Result.DONE;
        } else if (uses().orElse(1) == 0) {
            return refused("has no uses left.");
        } else if (countdown.started()) {
            return refused("is not ready.");
        } else if (targeted() && targets.isEmpty()) {
            return refused("has no target within reach.");
        }
        return acting.content().call(Ability::clickable, this, false) ? Result.DONE : refused("cannot be used now.");
    }

    private Result refused(String predicate) {
        return Result.refused(shownName() + " " + predicate);
    }

    private String shownName() {
        return name.orElse(look.name());
    }

    private void ranOut() {
        updatePlace();
        if (stint != null) {
            endEffect(stint);
        }
    }

    private void restart(Ticks time) {
        total = time.count();
        count(total);
    }

    private void count(long ticks) {
        if (ticks > 0 || inEffect) {
            countdown.start(ticks);
        } else {
            countdown.stop();
        }
        updatePlace();
    }

    /** The condition is asked on each tick on which the timer would run. The mark is its last answer. */
    private void updatePlace() {
        place.set(stint != null && countdown.started() && !paused ? stint.content() : null, countdown.held());
    }

    private static AbilitySpec spec(Bound<Ability> stint) {
        return (AbilitySpec) stint.content().spec();
    }
}
