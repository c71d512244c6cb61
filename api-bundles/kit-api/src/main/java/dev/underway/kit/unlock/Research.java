package dev.underway.kit.unlock;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.kit.Result;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** The points and unlocks of one owner, such as a player or a crew. Game thread. */
@ProviderType
public interface Research {
    Entity owner();

    long points();

    void earn(long points);

    boolean has(Id unlock);

    /** Whether an item or an upgrade is available: it is in play, and names no unlock or one that the owner has. */
    boolean allows(Id content);

    /** Pays for an unlock whose prerequisites are met. */
    Result buy(Id unlock);

    /** Unlocks it for nothing, as a find or a reward does. */
    Result grant(Id unlock);

    /** What a menu of this name shows, in the common order. */
    List<UnlockInfo> menu(String name);
}
