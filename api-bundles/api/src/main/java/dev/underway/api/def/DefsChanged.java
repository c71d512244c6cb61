package dev.underway.api.def;

/** Published between ticks when defs have come, gone or changed. */
public record DefsChanged() {}
