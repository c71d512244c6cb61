package dev.underway.api.command;

import dev.underway.api.entity.Entity;
import java.util.Optional;

/** Someone who plays, as the game or its network layer names them. */
public record Player(String id, String name, Optional<Entity> entity) {}
