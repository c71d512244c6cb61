package dev.underway.kit.interaction;

/**
 * One choice in an interaction's menu. It holds no class of any mod.
 *
 * @param extra more text, such as a price, or nothing
 * @param implicit whether it is pressed at once when it is the only one
 */
public record Button(String id, String label, String extra, boolean implicit) {
    public static Button of(String id, String label) {
        return new Button(id, label, "", false);
    }

    public Button extra(String text) {
        return new Button(id, label, text, implicit);
    }

    public Button implicit(boolean value) {
        return new Button(id, label, extra, value);
    }
}
