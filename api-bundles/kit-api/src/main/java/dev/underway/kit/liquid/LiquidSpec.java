package dev.underway.kit.liquid;

import dev.underway.api.content.Spec;
import java.util.Objects;

/** What a liquid says of itself. Immutable, and holds no class of the mod. */
public final class LiquidSpec extends Spec<LiquidSpec> {
    private final String name;
    private final int colour;
    private double wearsOff;

    private LiquidSpec(String id, String name, int colour) {
        super(id);
        this.name = Objects.requireNonNull(name, "name");
        this.colour = colour;
    }

    public static LiquidSpec of(String id, String name, int rgb) {
        if (rgb < 0 || rgb > 0xFFFFFF) {
            throw new IllegalArgumentException("The liquid " + id + " needs a colour of the form 0xRRGGBB.");
        }
        return new LiquidSpec(id, name, rgb);
    }

    public String name() {
        return name;
    }

    public int colour() {
        return colour;
    }

    /** The units that a living body loses of it each second. The default is 0. */
    public LiquidSpec wearsOff(double unitsPerSecond) {
        if (!Double.isFinite(unitsPerSecond) || unitsPerSecond < 0) {
            throw new IllegalArgumentException("The liquid " + id()
                    + " must wear off at 0 or more units a second, and not at " + unitsPerSecond + ".");
        }
        return with(copy -> copy.wearsOff = unitsPerSecond);
    }

    public double wearsOff() {
        return wearsOff;
    }
}
