package dev.underway.data.def;

import dev.underway.api.Id;
import dev.underway.data.track.Mistake;
import dev.underway.data.xml.Node;
import java.util.List;
import java.util.Optional;

/** How an element becomes a value of one Java type. What does not fit throws {@link Mistake}. */
interface Shape {
    Object read(Node node, Reading reading);

    /** The value of a field that is left out, if it has one. */
    default Optional<Object> absent() {
        return Optional.empty();
    }

    /** A def that another one names. */
    record Link(Id target, String type, Node node) {}

    /** The binding of one def. */
    record Reading(Id def, List<Link> links) {
        Mistake mistake(Node node, String what) {
            return node.mistake("In " + def + ", <" + node.name() + "> " + what);
        }
    }
}
