package dev.underway.api.state;

/** Published when a save has been accepted, before the present entities are removed to make way for its own. */
public record Loading() {}
