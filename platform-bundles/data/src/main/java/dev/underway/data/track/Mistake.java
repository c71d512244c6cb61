package dev.underway.data.track;

/** Something wrong in a file, in sentences with the fix. */
public final class Mistake extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int LONGEST_QUOTE = 60;
    private final transient Place place;

    public Mistake(Place place, String text) {
        super(place + ": " + text, null, false, false);
        this.place = place;
    }

    public Place place() {
        return place;
    }

    public static String quote(String typed) {
        return "'"
                + (typed.length() > LONGEST_QUOTE ? typed.substring(0, LONGEST_QUOTE) + "..." : typed)
                        .replace('\n', ' ')
                + "'";
    }
}
