package dev.underway.kernel.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A JSON value that knows its line. Comments and trailing commas are allowed.
 *
 * @param text a scalar as it was written, without quotes
 */
public record Json(Type type, int line, String text, List<Json> items, Map<String, Json> fields) {
    public static final int MAX_BYTES = 1 << 20;
    private static final int MAX_DEPTH = 32;
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
            .build();

    /** The kinds of value. */
    public enum Type {
        OBJECT,
        LIST,
        TEXT,
        NUMBER,
        FLAG,
        NULL
    }

    /** Text that is not JSON. The message is a phrase. */
    public static final class Malformed extends Exception {
        private static final long serialVersionUID = 1L;
        private final int line;

        Malformed(int line, String message) {
            super(message, null, false, false);
            this.line = line;
        }

        public int line() {
            return line;
        }
    }

    public static Json parse(String text) throws Malformed {
        try (JsonParser parser = FACTORY.createParser(text)) {
            try {
                if (parser.nextToken() == null) {
                    throw new Malformed(1, "it is empty");
                }
                Json value = read(parser);
                if (parser.nextToken() != null) {
                    throw new Malformed(parser.currentLocation().getLineNr(), "there is more after the closing }");
                }
                return value;
            } catch (JsonProcessingException failure) {
                throw new Malformed(parser.currentLocation().getLineNr(), reason(failure.getOriginalMessage()));
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private static Json read(JsonParser parser) throws IOException {
        int line = parser.currentTokenLocation().getLineNr();
        String text = parser.getText();
        List<Json> items = new ArrayList<>();
        Map<String, Json> fields = new LinkedHashMap<>();
        Type type = switch (parser.currentToken()) {
            case START_OBJECT -> Type.OBJECT;
            case START_ARRAY -> Type.LIST;
            case VALUE_STRING -> Type.TEXT;
            case VALUE_TRUE, VALUE_FALSE -> Type.FLAG;
            case VALUE_NULL -> Type.NULL;
            default -> Type.NUMBER;
        };
        while (type == Type.LIST && parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(read(parser));
        }
        while (type == Type.OBJECT && parser.nextToken() != JsonToken.END_OBJECT) {
            String name = parser.currentName();
            parser.nextToken();
            fields.put(name, read(parser));
        }
        return new Json(type, line, text, items, fields);
    }

    /** Jackson's messages name its own settings, and say nothing of the usual causes. */
    private static String reason(String message) {
        if (message.matches("(?s).*code (39|821[6789]|822[012])\\b.*")) {
            return "JSON needs straight double quotes (\") around names and text";
        } else if (message.matches("(?s).*code 160\\b.*")) {
            return "there is a no-break space; type an ordinary space in its place";
        } else if (message.matches("(?s).*code 96\\b.*")) {
            return "there is a ` outside quotes; take out the lines of ``` that came along with copied text";
        } else if (message.contains("end-of-input")) {
            return "the file ends before its last \", ] or }";
        } else if (message.contains("nesting depth")) {
            return "it is nested more than " + MAX_DEPTH + " deep";
        } else if (message.contains("expecting comma")) {
            return "a comma is missing before this line's entry";
        }
        String plain = message.replaceFirst(
                "(?s)(\\s*\\((for|not recognized|start marker)|: (was expecting \\(|expected a valid|maybe a|enable `)).*",
                "");
        return Character.toLowerCase(plain.charAt(0)) + plain.substring(1);
    }
}
