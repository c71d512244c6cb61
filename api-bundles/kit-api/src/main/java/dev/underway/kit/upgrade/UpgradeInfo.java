package dev.underway.kit.upgrade;

import dev.underway.api.Id;

/** An upgrade or an arm that is in play, for menus and the HUD. It holds no class of the mod. */
public record UpgradeInfo(Id id, UpgradeType type, boolean arm, UpgradeSpec spec) {}
