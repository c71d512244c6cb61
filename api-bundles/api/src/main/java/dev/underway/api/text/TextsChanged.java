package dev.underway.api.text;

/** Published between ticks when texts or the game's language have changed. */
public record TextsChanged() {}
