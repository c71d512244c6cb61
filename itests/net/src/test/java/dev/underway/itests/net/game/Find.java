package dev.underway.itests.net.game;

import dev.underway.api.net.RemoteCalls;
import java.util.Map;

/** Asks the test mods for their components. */
public record Find(Map<String, RemoteCalls> byMod) {}
