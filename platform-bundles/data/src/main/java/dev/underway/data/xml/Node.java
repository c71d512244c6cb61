package dev.underway.data.xml;

import dev.underway.api.Id;
import dev.underway.data.track.Mistake;
import dev.underway.data.track.Place;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** An element, with text or with children. Immutable, and equal only to itself, so that work on it can be kept by identity. */
public final class Node {
    private final String name;
    private final Map<String, String> attributes;
    private final String text;
    private final List<Node> children;
    private final Place place;
    private final Place cutBy;

    public Node(String name, Map<String, String> attributes, String text, List<Node> children, Place place) {
        this(name, attributes, text, children, place, place);
    }

    private Node(
            String name, Map<String, String> attributes, String text, List<Node> children, Place place, Place cutBy) {
        this.cutBy = cutBy;
        this.name = name;
        this.attributes = attributes;
        this.text = text;
        this.children = List.copyOf(children);
        this.place = place;
    }

    public static Node leaf(String name, String text, Place place) {
        return new Node(name, Map.of(), text, List.of(), place);
    }

    public String name() {
        return name;
    }

    public Map<String, String> attributes() {
        return attributes;
    }

    public String text() {
        return text;
    }

    public List<Node> children() {
        return children;
    }

    public Place place() {
        return place;
    }

    /** The last patch that took a field away, or else where it was written. */
    public Place cutBy() {
        return cutBy;
    }

    public Node cutBy(Place patch) {
        return new Node(name, attributes, text, children, place, patch);
    }

    public Optional<String> attribute(String key) {
        return Optional.ofNullable(attributes.get(key));
    }

    public boolean flag(String key) {
        return "true".equalsIgnoreCase(attributes.get(key));
    }

    public Optional<Node> child(String wanted) {
        for (Node child : children) {
            if (child.name.equals(wanted)) {
                return Optional.of(child);
            }
        }
        return Optional.empty();
    }

    public boolean isList() {
        return !children.isEmpty() && children.get(0).name.equals("li");
    }

    public Node with(String key, String value) {
        Map<String, String> more = new TreeMap<>(attributes);
        more.put(key, value);
        return new Node(name, more, text, children, place, cutBy);
    }

    public Mistake mistake(String what) {
        return new Mistake(place, what);
    }

    /** The id that some text in this element means. A bare name is one of the mod that wrote it. */
    public Id id(String typed) {
        try {
            return Id.within(place.mod(), typed);
        } catch (IllegalArgumentException malformed) {
            String tidy = typed.replaceAll("(?<=[a-z0-9])(?=[A-Z])|\\s+", "-")
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[^a-z0-9_./:-]", "");
            throw mistake("<" + name + "> has " + Mistake.quote(typed)
                    + ", which is not an id. Use lower-case letters, digits and - _ . /"
                    + (tidy.isEmpty() || tidy.equals(typed) ? "" : ", as in " + Mistake.quote(tidy)) + ".");
        }
    }
}
