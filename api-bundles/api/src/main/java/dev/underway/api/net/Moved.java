package dev.underway.api.net;

import dev.underway.api.state.Data;

/** Published on a server for a peer's movement, unless a newer one has come first. Its content is not checked. */
public record Moved(Member player, Data movement) {}
