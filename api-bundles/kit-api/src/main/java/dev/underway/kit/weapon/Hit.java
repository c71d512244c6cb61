package dev.underway.kit.weapon;

import dev.underway.api.entity.Entity;
import dev.underway.kit.space.Point;
import java.util.Optional;

/**
 * Where a shot landed, as the game reports it. Immutable.
 *
 * @param target empty for scenery
 * @param normal the direction that the surface faces
 */
public record Hit(Point place, Point direction, Optional<Entity> target, Point normal) {}
