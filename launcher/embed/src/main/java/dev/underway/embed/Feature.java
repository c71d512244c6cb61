package dev.underway.embed;

/** An optional part of the platform or of the gameplay kit. A game starts the ones that it uses. */
public enum Feature {
    /** Options and key bindings. */
    OPTIONS("underway-options"),
    /** Commands that mods declare. */
    COMMANDS("underway-commands"),
    /** Save files, and saves and blueprints as bytes. */
    SAVES("underway-saves"),
    /** Upgrades and arms. */
    UPGRADES("underway-upgrades"),
    MODULES("underway-modules"),
    /** Stat mutators. */
    MUTATORS("underway-mutators"),
    LEVEL_MUTATORS("underway-levels");

    private final String bundle;

    Feature(String bundle) {
        this.bundle = bundle;
    }

    String bundle() {
        return bundle;
    }
}
