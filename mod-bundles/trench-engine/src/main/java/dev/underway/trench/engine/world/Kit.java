package dev.underway.trench.engine.world;

import dev.underway.api.option.Keyboard;
import dev.underway.kit.ability.Abilities;
import dev.underway.kit.artifact.Artifacts;
import dev.underway.kit.craft.Crafting;
import dev.underway.kit.disaster.Disasters;
import dev.underway.kit.interaction.Interactions;
import dev.underway.kit.item.Items;
import dev.underway.kit.level.LevelMutators;
import dev.underway.kit.liquid.Liquids;
import dev.underway.kit.modifier.Modifiers;
import dev.underway.kit.module.Modules;
import dev.underway.kit.mutator.Mutators;
import dev.underway.kit.prefab.Prefabs;
import dev.underway.kit.unlock.Unlocks;
import dev.underway.kit.upgrade.Upgrades;
import dev.underway.kit.weapon.Weapons;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The parts of the gameplay kit that the game drives. */
@Component(service = Kit.class)
public record Kit(
        Upgrades upgrades,
        Modules modules,
        Mutators mutators,
        LevelMutators levelMutators,
        Keyboard keyboard,
        Items items,
        Crafting crafting,
        Unlocks unlocks,
        Prefabs prefabs,
        Weapons weapons,
        Interactions interactions,
        Abilities abilities,
        Modifiers modifiers,
        Artifacts artifacts,
        Disasters disasters,
        Liquids liquids) {
    @Activate
    public Kit(
            @Reference Upgrades upgrades,
            @Reference Modules modules,
            @Reference Mutators mutators,
            @Reference LevelMutators levelMutators,
            @Reference Keyboard keyboard,
            @Reference Items items,
            @Reference Crafting crafting,
            @Reference Unlocks unlocks,
            @Reference Prefabs prefabs,
            @Reference Weapons weapons,
            @Reference Interactions interactions,
            @Reference Abilities abilities,
            @Reference Modifiers modifiers,
            @Reference Artifacts artifacts,
            @Reference Disasters disasters,
            @Reference Liquids liquids) {
        this.upgrades = upgrades;
        this.modules = modules;
        this.mutators = mutators;
        this.levelMutators = levelMutators;
        this.keyboard = keyboard;
        this.items = items;
        this.crafting = crafting;
        this.unlocks = unlocks;
        this.prefabs = prefabs;
        this.weapons = weapons;
        this.interactions = interactions;
        this.abilities = abilities;
        this.modifiers = modifiers;
        this.artifacts = artifacts;
        this.disasters = disasters;
        this.liquids = liquids;
    }
}
