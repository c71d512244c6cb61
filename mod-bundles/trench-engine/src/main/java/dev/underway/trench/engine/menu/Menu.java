package dev.underway.trench.engine.menu;

import java.util.List;

/** A menu as the page draws it. Its cards are in its tabs. Immutable. */
public record Menu(String id, String title, String note, List<Tab> tabs, List<Action> actions) {
    /** It holds tabs or cards. */
    public record Tab(String name, String icon, List<Tab> tabs, List<Card> cards) {}

    /** One thing in a menu. The progress is from 0 to 1. */
    public record Card(
            String id,
            String name,
            String icon,
            String text,
            String badge,
            boolean marked,
            double progress,
            List<Chip> chips,
            List<Action> actions) {}

    /** A short fact, such as an ingredient. */
    public record Chip(String text, boolean lacking) {}

    /** A button, with why it would be refused, or empty text. */
    public record Action(String id, String label, String why) {}
}
