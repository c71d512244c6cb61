package dev.underway.api.def;

import dev.underway.api.Id;

/** A component that names another def, of the type {@code R}. That def must exist when the mod is installed. */
@SuppressWarnings("UnusedTypeParameter")
public record DefRef<R extends Record>(Id id) {}
