package dev.underway.kit;

/** So many of one item, or of one upgrade, as a spec names it. */
public record Ingredient(int count, String item) {}
