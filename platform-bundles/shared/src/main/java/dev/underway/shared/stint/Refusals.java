package dev.underway.shared.stint;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.kit.Result;

/** The refusals that several systems give, in the same words. */
public final class Refusals {
    private Refusals() {}

    /** The kind comes with its article: {@code an ability}. */
    public static Result unknown(String kind, Id content) {
        return Result.refused("No running mod provides " + kind + " " + content + ".");
    }

    public static Result removed(Entity entity) {
        return Result.refused("The " + entity.kind() + " " + entity.id() + " has been removed.");
    }
}
