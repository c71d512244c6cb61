package dev.underway.trench.engine.control;

import dev.underway.trench.engine.menu.Menus;
import dev.underway.trench.engine.world.Craft;
import dev.underway.trench.engine.world.Diver;
import dev.underway.trench.engine.world.World;

/** A diver at the controls of their vehicle. */
public record Seat(World world, Menus menus, Diver diver, Craft craft) {}
