package dev.underway.data.xml;

import dev.underway.data.track.Mistake;
import dev.underway.data.track.Place;
import dev.underway.shared.text.Nearest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import org.w3c.dom.Attr;
import org.w3c.dom.DOMImplementation;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** One {@code Add}, {@code Replace} or {@code Remove} of a patch file. */
public final class Edit {
    private static final List<String> KINDS = List.of("Add", "Replace", "Remove");

    private final Node patch;
    private final Selector selector;

    private Edit(Node patch) {
        this.patch = patch;
        this.selector = Selector.of(patch);
    }

    public static Edit of(Node patch) {
        if (!KINDS.contains(patch.name())) {
            throw patch.mistake("There is no patch <" + patch.name() + ">. " + Nearest.hint(patch.name(), KINDS)
                    + "Use Add, Replace or Remove.");
        }
        patch.attributes().keySet().stream()
                .filter(key -> !key.equals("xpath") && !key.equals("optional"))
                .findFirst()
                .ifPresent(key -> {
                    throw patch.mistake("<" + patch.name() + "> has no attribute '" + key + "'. "
                            + Nearest.hint(key, List.of("xpath", "optional")) + "It takes xpath and optional.");
                });
        if (patch.name().equals("Add") && patch.children().isEmpty()) {
            throw patch.mistake("<Add> is empty. Put the new elements inside it.");
        }
        return new Edit(patch);
    }

    public Node patch() {
        return patch;
    }

    public Selector selector() {
        return selector;
    }

    /** What becomes of each def in which it matches: one def, or none. */
    public Map<Node, List<Node>> apply(List<Node> defs, DOMImplementation dom) {
        Document document = dom.createDocument(null, "Defs", null);
        Map<org.w3c.dom.Node, Node> originals = new HashMap<>();
        defs.forEach(def -> document.getDocumentElement().appendChild(mirror(def, document, originals)));
        NodeList found;
        try {
            found = (NodeList) selector.expression().evaluate(document, XPathConstants.NODESET);
        } catch (XPathExpressionException | RuntimeException notNodes) {
            throw patch.mistake(
                    Mistake.quote(selector.text()) + " does not select elements. End it with an element's name.");
        }
        Set<org.w3c.dom.Node> matched = Collections.newSetFromMap(new IdentityHashMap<>());
        Set<org.w3c.dom.Node> touched = Collections.newSetFromMap(new IdentityHashMap<>());
        for (int index = 0; index < found.getLength(); index++) {
            org.w3c.dom.Node match = found.item(index);
            org.w3c.dom.Node holder = match instanceof Attr attribute
                    ? attribute.getOwnerElement()
                    : match instanceof Element ? match : match.getParentNode();
            if (!originals.containsKey(holder)) {
                throw patch.mistake(
                        "The xpath selects all of <Defs>. A patch changes defs; put new ones in the folder defs.");
            }
            matched.add(match);
            for (; originals.containsKey(holder); holder = holder.getParentNode()) {
                touched.add(holder);
            }
        }
        Map<Node, List<Node>> results = new HashMap<>();
        for (org.w3c.dom.Node each = document.getDocumentElement().getFirstChild();
                each != null;
                each = each.getNextSibling()) {
            if (touched.contains(each)) {
                Node def = Objects.requireNonNull(originals.get(each));
                results.put(def, sameDef(def, rebuild(each, originals, matched, touched)));
            }
        }
        return results;
    }

    public static DOMImplementation dom() {
        try {
            return DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .getDOMImplementation();
        } catch (ParserConfigurationException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private List<Node> sameDef(Node def, List<Node> results) {
        if (results.size() > 1) {
            throw patch.mistake("One def can only be replaced by one. Put new defs in the folder defs.");
        }
        return results.stream()
                .map(result -> result.with("id", def.attribute("id").orElseThrow()))
                .toList();
    }

    private List<Node> rebuild(
            org.w3c.dom.Node element,
            Map<org.w3c.dom.Node, Node> originals,
            Set<org.w3c.dom.Node> matched,
            Set<org.w3c.dom.Node> touched) {
        Node node = Objects.requireNonNull(originals.get(element));
        boolean hit = matched.contains(element);
        if (!touched.contains(element)) {
            return List.of(node);
        } else if (hit && !patch.name().equals("Add")) {
            return patch.name().equals("Remove")
                    ? List.of()
                    : patch.children().isEmpty()
                            ? List.of(Node.leaf(node.name(), patch.text(), patch.place()))
                            : patch.children();
        }
        List<Node> children = new ArrayList<>();
        String text = node.text();
        Place place = node.place();
        for (org.w3c.dom.Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Element) {
                children.addAll(rebuild(child, originals, matched, touched));
            } else if (matched.contains(child)) {
                text = newValue().orElse("");
                place = patch.place();
            }
        }
        Map<String, String> attributes = new TreeMap<>(node.attributes());
        for (String key : node.attributes().keySet()) {
            if (matched.contains(((Element) element).getAttributeNode(key))) {
                attributes.remove(key);
                // As an element, a field remembers who set it.
                newValue().ifPresent(value -> {
                    if (Views.DIRECTIVES.contains(key) || !node.text().isEmpty()) {
                        attributes.put(key, value);
                    } else {
                        children.add(Node.leaf(key, value, patch.place()));
                    }
                });
            }
        }
        if (hit && !text.isEmpty()) {
            // A list that was written with commas.
            Stream.of(text.split(",", -1))
                    .map(String::strip)
                    .forEach(member -> children.add(Node.leaf("li", member, node.place())));
            text = "";
        }
        children.addAll(hit ? patch.children() : List.of());
        boolean lost = children.size() + attributes.size()
                < node.children().size() + node.attributes().size();
        // What a def lacks after this is the patch's doing.
        return List.of(
                new Node(node.name(), attributes, text, children, place).cutBy(lost ? patch.place() : node.cutBy()));
    }

    private Optional<String> newValue() {
        if (!patch.children().isEmpty()) {
            throw patch.mistake(
                    "The xpath selects text or an attribute, which cannot hold elements. Give the new text alone.");
        }
        return patch.name().equals("Remove") ? Optional.empty() : Optional.of(patch.text());
    }

    private static Element mirror(Node node, Document document, Map<org.w3c.dom.Node, Node> originals) {
        Element element = document.createElement(node.name());
        originals.put(element, node);
        node.attributes().forEach(element::setAttribute);
        if (!node.text().isEmpty()) {
            element.setTextContent(node.text());
        }
        node.children().forEach(child -> element.appendChild(mirror(child, document, originals)));
        return element;
    }
}
