package dev.underway.kernel.store;

import java.io.IOException;
import java.io.InputStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;

/** Parses component descriptions with one parser, since making one takes longer than using it. Any thread. */
final class ComponentParser {
    private @Nullable SAXParser parser;

    synchronized void parse(InputStream xml, LinkReader reader) throws IOException, SAXException {
        if (parser == null) {
            parser = create();
        }
        parser.parse(xml, reader);
    }

    private static SAXParser create() throws SAXException {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            return factory.newSAXParser();
        } catch (ParserConfigurationException unsupported) {
            throw new IllegalStateException(unsupported);
        }
    }
}
