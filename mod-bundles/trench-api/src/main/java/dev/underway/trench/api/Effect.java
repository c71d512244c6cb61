package dev.underway.trench.api;

import dev.underway.api.Ticks;
import java.util.Objects;

/** Something that the page draws for a moment, and that changes nothing. Colours are {@code 0xRRGGBB}. Immutable. */
public record Effect(Form form, Vec from, Vec to, int colour, String text, Ticks lasts) {
    public Effect {
        Objects.requireNonNull(form, "form");
        Checks.between(0, 1e4, from.distance(to), "size of an effect");
        Checks.colour(colour);
        Checks.between(0, 80, text.length(), "length of a label");
        Checks.between(1, 600, (double) lasts.count(), "number of ticks that an effect lasts");
    }

    /** A circle that grows to a radius. */
    public static Effect ring(Vec middle, double radius, int colour) {
        return new Effect(Form.RING, middle, middle.plus(new Vec(radius, 0)), colour, "", Ticks.of(30));
    }

    /** A line of light, short-lived so that it can be shown anew on every tick. */
    public static Effect beam(Vec from, Vec to, int colour) {
        return new Effect(Form.BEAM, from, to, colour, "", Ticks.of(2));
    }

    public static Effect sparks(Vec place, int colour) {
        return new Effect(Form.SPARKS, place, place, colour, "", Ticks.of(24));
    }

    /** A few words that drift upwards. They are never read as markup. */
    public static Effect label(Vec place, String text, int colour) {
        return new Effect(Form.LABEL, place, place, colour, text, Ticks.of(70));
    }

    /** Plays an asset, named as {@code mod:path}. It is quieter the further away it is. */
    public static Effect sound(Vec place, String asset) {
        return new Effect(Form.SOUND, place, place, 0, asset, Ticks.of(20));
    }

    public Effect lasting(Ticks time) {
        return new Effect(form, from, to, colour, text, time);
    }

    /** What is drawn. */
    public enum Form {
        RING,
        BEAM,
        SPARKS,
        LABEL,
        SOUND
    }
}
