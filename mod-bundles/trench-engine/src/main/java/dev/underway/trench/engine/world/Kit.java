package dev.underway.trench.engine.world;

import dev.underway.api.option.Keyboard;
import dev.underway.kit.level.LevelMutators;
import dev.underway.kit.module.Modules;
import dev.underway.kit.mutator.Mutators;
import dev.underway.kit.upgrade.Upgrades;

/** The parts of the gameplay kit that the game drives. */
public record Kit(
        Upgrades upgrades, Modules modules, Mutators mutators, LevelMutators levelMutators, Keyboard keyboard) {}
