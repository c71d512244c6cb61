package dev.underway.kit.liquid;

import dev.underway.api.Id;

/**
 * One liquid in a container. It holds no class of any mod.
 *
 * @param colour as 0xRRGGBB
 * @param placeholder true while its mod is away; it then keeps its volume and does nothing
 */
public record Portion(Id liquid, String name, int colour, double amount, boolean placeholder) {}
