package dev.underway.api.asset;

/** Published between ticks when assets have come, gone or changed. */
public record AssetsChanged() {}
