package dev.underway.abilities;

import dev.underway.api.Id;
import dev.underway.api.Mod;
import dev.underway.api.Order;
import dev.underway.api.content.Extension;
import dev.underway.api.entity.Entities;
import dev.underway.api.entity.Entity;
import dev.underway.api.state.EntityState;
import dev.underway.api.state.Loaded;
import dev.underway.api.state.Pasted;
import dev.underway.api.state.StateSpec;
import dev.underway.kit.Cause;
import dev.underway.kit.ability.Ability;
import dev.underway.kit.ability.AbilitySpec;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Keeps the abilities of enrolled entities in step with their roles, and with the mods. */
final class Enrolment {
    /** An entity that has this state is enrolled. */
    record Enrolled() {}

    /** After the stints of the abilities that were loaded have started. */
    private static final Order EARLY = Order.of(850);

    private final Entities entities;
    private final Holdings holdings;
    private final EntityState<Enrolled> enrolled;

    /** What a change of mods has brought since the last tick. If the change is undone, it leaves no placeholder. */
    private final Set<Held> untried = new LinkedHashSet<>();

    private boolean stale;

    Enrolment(Mod mod, Entities entities, Holdings holdings) {
        this.entities = entities;
        this.holdings = holdings;
        enrolled = mod.entityState(StateSpec.of("enrolled", new Enrolled()));
        mod.on(Loaded.class, EARLY, event -> arrived(entities.all()));
        mod.on(Pasted.class, EARLY, event -> arrived(event.entities()));
    }

    void enrol(Entity user) {
        enrolled.set(user, new Enrolled());
        revoke(user);
        grant(user, Cause.PLAY);
    }

    /** The user has had a hand in it, so it is theirs. */
    void tried(Held held) {
        untried.remove(held);
    }

    /** Nothing is taken away before the next tick, since the change may yet be undone. */
    void contentChanged() {
        stale = true;
        among(entities.all()).forEach(user -> untried.addAll(grant(user, Cause.SWAP)));
    }

    void takeBack(List<Extension<Ability>> leaving) {
        Set<Id> ids = leaving.stream().map(Extension::id).collect(Collectors.toSet());
        for (Held held : List.copyOf(untried)) {
            if (ids.contains(held.ability())) {
                untried.remove(held);
                held.entity().remove();
            }
        }
    }

    void tick() {
        if (stale) {
            stale = false;
            untried.clear();
            among(entities.all()).forEach(this::revoke);
        }
    }

    private void arrived(List<Entity> arrived) {
        for (Entity user : among(arrived)) {
            revoke(user);
            grant(user, Cause.LOAD);
        }
    }

    private List<Entity> among(List<Entity> candidates) {
        return candidates.stream().filter(enrolled::has).toList();
    }

    private List<Held> grant(Entity user, Cause cause) {
        List<Held> added = new ArrayList<>();
        for (Extension<Ability> ability : holdings.stints().all()) {
            if (holdings.stints().present(user)
                    && suits(ability, user)
                    && holdings.find(user, ability.id()).isEmpty()) {
                holdings.add(user, ability, false, cause).ifPresent(added::add);
            }
        }
        return added;
    }

    private void revoke(Entity user) {
        for (Held held : holdings.roster().under(user)) {
            if (!held.given()
                    && holdings.stints()
                            .find(held.ability())
                            .filter(ability -> !suits(ability, user))
                            .isPresent()) {
                held.entity().remove();
            }
        }
    }

    private static boolean suits(Extension<Ability> ability, Entity user) {
        Set<String> roles = ((AbilitySpec) ability.spec()).roles();
        return roles.isEmpty() || !Collections.disjoint(roles, user.tags());
    }
}
