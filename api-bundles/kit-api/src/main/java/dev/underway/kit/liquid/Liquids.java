package dev.underway.kit.liquid;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.kit.Result;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Containers and what is in them. Amounts are kept in whole millionths of a unit, so that none is lost by rounding.
 * A service, for games and mods; game thread.
 */
@ProviderType
public interface Liquids {
    /** The largest capacity. */
    double MAX_CAPACITY = 1e9;

    /** The liquids in play, in the common order, each with an amount of 0. */
    List<Portion> all();

    /** The mixers in play, in the common order, without those that rest because one of their liquids is missing. */
    List<Mixture> mixtures();

    /** Makes an entity a container. Declaring it again keeps what it holds, and is refused if that would not fit. */
    Result declare(Entity entity, Vessel vessel, double capacity);

    /** Empty for an entity that is no container. */
    Optional<Contents> contents(Entity container);

    /** How much of one liquid it holds. */
    double amount(Entity container, Id liquid);

    /** Makes liquid in a container of any sort, as much of the amount as fits. */
    Result fill(Entity container, Id liquid, double amount);

    /** Throws away up to this much, of each liquid by its share. */
    Result drain(Entity container, double amount);

    /** Moves up to this much, of each liquid by its share, into a container that is no body. */
    Result pour(Entity from, Entity to, double amount);

    /** The same from a syringe into a living body. */
    Result inject(Entity syringe, Entity body, double amount);
}
