package dev.underway.api.net;

import java.util.List;
import java.util.Map;

/**
 * What others see of a player, beside the position.
 *
 * @param vehicle empty for none
 */
public record Outfit(Map<String, Double> vitals, List<String> equipment, String vehicle) {
    public static final Outfit NONE = new Outfit(Map.of(), List.of(), "");

    public Outfit {
        vitals = Map.copyOf(vitals);
        equipment = List.copyOf(equipment);
    }
}
