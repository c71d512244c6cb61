package dev.underway.kit.weapon;

import dev.underway.api.Id;
import dev.underway.api.state.Data;
import dev.underway.kit.space.Point;
import java.util.Optional;

/** An attachment that is in play, with what it inherits, for menus. It holds no class of any mod. */
public record AttachmentInfo(
        Id id,
        String name,
        String mountPoint,
        Point offset,
        Optional<String> sound,
        Optional<String> icon,
        Data values) {}
