package dev.underway.kit.liquid;

import java.util.List;

/** A snapshot of a container, with its portions in the order in which they entered. */
public record Contents(Vessel vessel, double capacity, double volume, List<Portion> portions) {}
