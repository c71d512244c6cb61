package dev.underway.kit.ability;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.kit.Result;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** The ability buttons of entities. A service, for games and mods; game thread. */
@ProviderType
public interface Abilities {
    /** The kind of the entity that the kit adopts for each held ability, as a child of its user. */
    Id HELD = Id.of("underway:ability");

    /** Gives an entity the abilities of its roles, and those that mods bring later. Call it again when its tags change. */
    void enrol(Entity user);

    /** Gives an entity one ability, whatever its roles. */
    Result give(Entity user, Id ability);

    /** An immutable snapshot in the common order, and then the placeholders. */
    List<AbilityButton> buttons(Entity user);

    Optional<HeldAbility> find(Entity user, Id ability);

    /** Reports what is near an entity, in any order. Its abilities choose their targets from the latest report. */
    void aim(Entity user, List<Nearby> candidates);

    /** Reports a click, or the button's key. */
    Result click(Entity user, Id ability);

    /** Reports that a round has ended: effects end, cooldowns start afresh, and uses per round are filled. */
    void endRound();
}
