package dev.underway.crafting;

import dev.underway.api.Id;
import java.util.Optional;

/** An item or an upgrade, as far as crafting and unlocks care. */
record Good(Id id, String name, String description, Optional<String> icon, Optional<Id> unlock, boolean upgrade) {}
