package dev.underway.items;

import dev.underway.api.Id;

/** The state of one stack. Its carrier is its entity's parent. */
record Held(Id item, int count, int charges, double wear, boolean worn) {
    static final Held NOTHING = new Held(Id.of("underway:nothing"), 0, 0, 0, false);

    Held withCount(int value) {
        return new Held(item, value, charges, wear, worn);
    }

    Held withCharges(int value) {
        return new Held(item, count, value, wear, worn);
    }

    Held withWear(double value) {
        return new Held(item, count, charges, value, worn);
    }

    Held withWorn(boolean value) {
        return new Held(item, count, charges, wear, value);
    }
}
