package dev.underway.kit.mutator;

/** The data of a mutator that needs none. */
public record NoData() {}
