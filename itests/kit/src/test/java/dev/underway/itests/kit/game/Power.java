package dev.underway.itests.kit.game;

/** What a module of the test game may provide. */
public interface Power {
    String source();
}
