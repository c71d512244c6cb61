package dev.underway.data.track;

/** A line of a mod's file. Line 0 is the whole file. */
public record Place(String mod, String file, int line) {
    @Override
    public String toString() {
        return line > 0 ? file + ":" + line : file;
    }
}
