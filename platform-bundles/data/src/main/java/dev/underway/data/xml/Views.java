package dev.underway.data.xml;

import dev.underway.api.def.Defs;
import dev.underway.api.state.Data;
import dev.underway.data.track.Place;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Defs as plain data, as a list of where each value came from, and as XML again. */
public final class Views {
    /** The attributes that steer loading, and are no fields. */
    public static final Set<String> DIRECTIVES = Set.of("parent", "abstract", "append");

    private Views() {}

    /** Attributes and children alike, each as an element. */
    public static List<Node> fields(Node node) {
        if (node.attributes().isEmpty()) {
            return node.children();
        }
        List<Node> fields = new ArrayList<>();
        node.attributes().forEach((key, value) -> {
            if (!DIRECTIVES.contains(key)) {
                fields.add(Node.leaf(key, value, node.place()));
            }
        });
        fields.addAll(node.children());
        return fields;
    }

    public static Data data(Node node) {
        Map<String, List<Object>> values = new LinkedHashMap<>();
        fields(node)
                .forEach(field -> values.computeIfAbsent(field.name(), unused -> new ArrayList<>())
                        .add(value(field)));
        Map<String, Object> data = new LinkedHashMap<>();
        values.forEach((name, all) -> data.put(name, all.size() == 1 ? all.get(0) : all));
        if (!node.text().isEmpty()) {
            data.put("value", node.text());
        }
        return Data.of(data);
    }

    public static List<Defs.Origin> trace(Node def) {
        List<Defs.Origin> origins = new ArrayList<>();
        trace(def, "", origins);
        return origins;
    }

    public static void export(Collection<Node> defs, Writer out) throws IOException {
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
            write(xml, new Node("Defs", Map.of(), "", List.copyOf(defs), new Place("", "", 0)), "\n");
            xml.writeCharacters("\n");
            xml.flush();
        } catch (XMLStreamException failure) {
            throw new IOException(failure.getMessage(), failure);
        }
    }

    private static Object value(Node node) {
        if (node.isList()) {
            return node.children().stream().map(Views::value).toList();
        }
        return fields(node).isEmpty() ? node.text() : data(node);
    }

    private static void trace(Node node, String path, List<Defs.Origin> origins) {
        int member = 0;
        for (Node field : fields(node)) {
            String name = path + field.name() + (field.name().equals("li") ? "[" + ++member + "]" : "");
            if (!field.text().isEmpty() || fields(field).isEmpty()) {
                origins.add(new Defs.Origin(
                        name,
                        field.text(),
                        field.place().mod(),
                        field.place().file(),
                        field.place().line()));
            }
            trace(field, name + "/", origins);
        }
    }

    private static void write(XMLStreamWriter xml, Node node, String margin) throws XMLStreamException {
        xml.writeStartElement(node.name());
        for (Map.Entry<String, String> attribute : node.attributes().entrySet()) {
            if (!DIRECTIVES.contains(attribute.getKey())) {
                xml.writeAttribute(attribute.getKey(), attribute.getValue());
            }
        }
        xml.writeCharacters(node.text());
        for (Node child : node.children()) {
            xml.writeCharacters(margin + "  ");
            write(xml, child, margin + "  ");
        }
        xml.writeCharacters(node.children().isEmpty() ? "" : margin);
        xml.writeEndElement();
    }
}
