package dev.underway.kit.unlock;

import dev.underway.api.Id;
import dev.underway.kit.Result;
import java.util.List;

/**
 * An unlock as one owner sees it, for menus. It holds no class of the mod.
 *
 * @param missing its prerequisites that the owner lacks
 * @param opens the items and upgrades that name it as their unlock
 * @param buyable what {@link Research#buy} would answer
 */
public record UnlockInfo(
        Id id,
        UnlockSpec spec,
        boolean unlocked,
        List<Id> missing,
        List<Id> recommended,
        List<Id> opens,
        Result buyable) {}
