package dev.underway.soak;

/** One version of a mod. No two have the same serial number, and the schema is the version of its state. */
record Release(Cast mod, int serial, int schema) {
    String version() {
        return "1." + serial + ".0";
    }
}
