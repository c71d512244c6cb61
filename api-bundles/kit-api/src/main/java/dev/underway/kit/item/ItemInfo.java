package dev.underway.kit.item;

import dev.underway.api.Id;
import java.util.Optional;
import java.util.Set;

/**
 * An item that is in play, for menus and the HUD. It holds no class of the mod.
 *
 * @param mod the mod that provides it, under which the bare names in its spec are read
 * @param ways the controls to offer for it
 */
public record ItemInfo(Id id, String mod, ItemSpec spec, Set<Way> ways) {
    /** A way to use an item. */
    public enum Way {
        USE,
        COMBINE,
        AIM_AT_OBJECT,
        AIM_AT_PLACE,
        WEAR,
        FIRE
    }

    /** Its values, if it is of this kind. */
    public <N extends Nature> Optional<N> as(Class<N> kind) {
        return spec.nature().filter(kind::isInstance).map(kind::cast);
    }

    /** The id that a name in its spec stands for. */
    public Id resolve(String name) {
        return Id.within(mod, name);
    }
}
