package dev.underway.trench.api;

/** Refuses bad values as they are written, where the stack trace still points at the mod's own line. */
final class Checks {
    private Checks() {}

    static int colour(int rgb) {
        if (rgb < 0 || rgb > 0xFFFFFF) {
            throw new IllegalArgumentException("0x" + Integer.toHexString(rgb) + " is not a colour. Write 0xRRGGBB.");
        }
        return rgb;
    }

    static double between(double least, double most, double value, String what) {
        if (!(value >= least && value <= most)) {
            throw new IllegalArgumentException("The " + what + " must be from " + plain(least) + " to " + plain(most)
                    + ", and is " + plain(value) + ".");
        }
        return value;
    }

    private static String plain(double number) {
        return number == (long) number ? Long.toString((long) number) : Double.toString(number);
    }
}
