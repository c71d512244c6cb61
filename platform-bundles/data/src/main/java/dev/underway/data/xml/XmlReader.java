package dev.underway.data.xml;

import dev.underway.data.track.Findings;
import dev.underway.data.track.Mistake;
import dev.underway.data.track.Place;
import dev.underway.shared.text.Decoded;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads a mod's XML. No document type is read, so there are no entities to load or expand. */
public final class XmlReader {
    static final int MAX_DEPTH = 32;
    private static final Pattern DECLARATION = Pattern.compile("\\A(\\s*)<\\?xml[^>\\n]{0,200}\\?>");
    private static final Pattern ENCODING = Pattern.compile("encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");

    private final Place file;
    private final XMLStreamReader xml;

    private XmlReader(Place file, XMLStreamReader xml) {
        this.file = file;
        this.xml = xml;
    }

    /** The children of the root, which must have this name. An empty file has none. */
    public static List<Node> read(Place file, byte[] bytes, String root, Findings findings) {
        String text = DECLARATION.matcher(decode(file, bytes, findings)).replaceFirst("$1");
        if (text.isBlank()) {
            return List.of();
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        // Later JDKs count each &amp; against these.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
        factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
        try {
            Node top = new XmlReader(file, factory.createXMLStreamReader(new StringReader(text))).document();
            if (!top.name().equalsIgnoreCase(root)) {
                throw top.mistake(
                        "The outermost element is <" + top.name() + ">. Put <" + root + "> around the file's content.");
            }
            String format = top.attribute("format").orElse("1");
            if (!format.matches("1(\\.0+)?")) {
                throw top.mistake("This file is in format " + Mistake.quote(format) + ". Update the game.");
            }
            return top.children();
        } catch (XMLStreamException malformed) {
            int line = malformed.getLocation() == null
                    ? 0
                    : malformed.getLocation().getLineNumber();
            throw new Mistake(
                    new Place(file.mod(), file.file(), line),
                    "This is not well-formed XML. "
                            + String.valueOf(malformed.getMessage()).replaceFirst("(?s).*?Message: ", ""));
        }
    }

    /** Editors change a file's encoding and leave its declaration, so that counts only for bytes that are not UTF-8. */
    private static String decode(Place file, byte[] bytes, Findings findings) {
        Decoded decoded = Decoded.of(bytes);
        Matcher declaration = DECLARATION.matcher(decoded.text());
        Matcher encoding = ENCODING.matcher(decoded.guessedAt() > 0 && declaration.find() ? declaration.group() : "");
        return encoding.find()
                        && Charset.isSupported(encoding.group(1))
                        && !encoding.group(1).matches("(?i)utf.*")
                ? new String(bytes, Charset.forName(encoding.group(1)))
                : findings.text(file, decoded);
    }

    private Node document() throws XMLStreamException {
        while (xml.next() != XMLStreamConstants.START_ELEMENT) {
            if (xml.getEventType() == XMLStreamConstants.DTD && xml.getText().contains("<!ENTITY")) {
                throw new Mistake(here(), "Entities are not read. Write their text out.");
            }
        }
        Node root = element(1);
        while (xml.hasNext()) {
            xml.next();
        }
        return root;
    }

    private Node element(int depth) throws XMLStreamException {
        Place place = here();
        String name = xml.getLocalName();
        if (depth > MAX_DEPTH) {
            throw new Mistake(place, "<" + name + "> is more than " + MAX_DEPTH + " levels deep. Flatten it.");
        }
        Map<String, String> attributes = xml.getAttributeCount() == 0 ? Map.of() : new TreeMap<>();
        for (int index = 0; index < xml.getAttributeCount(); index++) {
            if (Objects.requireNonNullElse(xml.getAttributePrefix(index), "").isEmpty()) {
                attributes.put(
                        xml.getAttributeLocalName(index),
                        xml.getAttributeValue(index).strip());
            }
        }
        List<Node> children = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        while (xml.next() != XMLStreamConstants.END_ELEMENT) {
            if (xml.isStartElement()) {
                children.add(element(depth + 1));
            } else if (xml.isCharacters() && !(text.isEmpty() && xml.isWhiteSpace())) {
                text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
            }
        }
        String own = trimmed(text);
        if (!own.isEmpty() && !children.isEmpty()) {
            throw new Mistake(
                    place,
                    "<" + name + "> has the text " + Mistake.quote(own)
                            + " among its elements. Delete it, or make it a comment.");
        }
        return new Node(name, attributes, own, children, place);
    }

    /** Text that was pasted from a web page is indented with spaces that do not break. */
    private static String trimmed(CharSequence text) {
        int from = 0;
        int to = text.length();
        while (from < to && blank(text.charAt(from))) {
            from++;
        }
        while (from < to && blank(text.charAt(to - 1))) {
            to--;
        }
        return from == to ? "" : text.subSequence(from, to).toString();
    }

    private static boolean blank(char letter) {
        return letter <= ' ' || letter == '\u00a0' || letter == '\u200b' || letter == '\ufeff';
    }

    private Place here() {
        return new Place(file.mod(), file.file(), xml.getLocation().getLineNumber());
    }
}
