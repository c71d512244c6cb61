package dev.underway.embed;

import java.util.stream.Stream;

/** An optional part of the platform or of the gameplay kit. A game starts the ones that it uses. */
public enum Feature {
    /** Options and key bindings. */
    OPTIONS("underway-options"),
    /** Commands that mods declare. */
    COMMANDS("underway-commands"),
    /** Save files, and saves and blueprints as bytes. */
    SAVES("underway-saves"),
    /** Checks the signatures of mods, and lets an operator require trusted signers. */
    SIGNING("underway-signing"),
    /** The audit log of transactions, and their Flight Recorder events. */
    AUDIT("underway-audit"),
    /** Upgrades and arms. */
    UPGRADES("underway-upgrades"),
    MODULES("underway-modules"),
    /** Stat mutators. */
    MUTATORS("underway-mutators"),
    /** Items and inventories. It brings {@link #MUTATORS}, for the effects of food. */
    ITEMS("underway-items"),
    /** Crafting, research and unlocks. It brings {@link #ITEMS}. */
    CRAFTING("underway-crafting"),
    PREFABS("underway-prefabs"),
    /** Firing, attachments and launchers. It brings {@link #ITEMS} and {@link #PREFABS}. */
    WEAPONS("underway-weapons"),
    INTERACTIONS("underway-interactions"),
    ABILITIES("underway-abilities"),
    /** Modifiers on players. It brings {@link #OPTIONS}, for the host's chances and amounts. */
    MODIFIERS("underway-modifiers"),
    ARTIFACTS("underway-artifacts"),
    DISASTERS("underway-disasters"),
    /** Liquids, containers and mixers. */
    LIQUIDS("underway-liquids"),
    LEVEL_MUTATORS("underway-levels"),
    /** Multiplayer, over any transport. It brings {@link #OPTIONS} and {@link #COMMANDS}. */
    NETWORK("underway-net"),
    /** The platform's own transport, over TCP and UDP. It brings {@link #NETWORK}. */
    SOCKETS("underway-sockets");

    private final String bundle;

    Feature(String bundle) {
        this.bundle = bundle;
    }

    /** The parts that this one is built on, and then itself. */
    Stream<Feature> withNeeds() {
        Stream<Feature> needs = switch (this) {
            case ITEMS -> Stream.of(MUTATORS);
            case CRAFTING -> Stream.of(ITEMS);
            case WEAPONS -> Stream.of(ITEMS, PREFABS);
            case MODIFIERS -> Stream.of(OPTIONS);
            case NETWORK -> Stream.of(OPTIONS, COMMANDS);
            case SOCKETS -> Stream.of(NETWORK);
            default -> Stream.empty();
        };
        return Stream.concat(needs.flatMap(Feature::withNeeds), Stream.of(this));
    }

    String bundle() {
        return bundle;
    }
}
