package dev.underway.saves;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import dev.underway.api.state.Data;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** {@link Data} as one line of ASCII JSON, and back to an equal value, with NaN and broken Unicode too. */
final class DataJson {
    static final int MAX_DEPTH = 500;

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .disable(JsonWriteFeature.WRITE_NAN_AS_STRINGS)
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            // Most keys are entity ids, and never come again.
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(MAX_DEPTH)
                    .maxNameLength(Envelope.MAX_BYTES)
                    .maxStringLength(Envelope.MAX_BYTES)
                    .build())
            .streamWriteConstraints(
                    StreamWriteConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
            .build();

    /** The parser refuses half a surrogate pair in a key, so there one is written as U+FFFF and its four hex digits. */
    private static final Pattern UNFIT = Pattern.compile("[\\p{Cs}\\x{FFFF}]");

    private static final Pattern SPELT = Pattern.compile("\\x{FFFF}([0-9a-f]{4})");

    private DataJson() {}

    /** Closes the stream. */
    static void write(Data data, OutputStream out) throws IOException {
        try (JsonGenerator json = FACTORY.createGenerator(out)) {
            write(json, data);
        }
    }

    static Data read(InputStream in) throws IOException {
        try (JsonParser json = FACTORY.createParser(new InputStreamReader(in, StandardCharsets.UTF_8))) {
            if (json.nextToken() != JsonToken.START_OBJECT) {
                throw new JsonParseException(json, "An object must come first");
            }
            return (Data) read(json, new Repeats());
        }
    }

    private static void write(JsonGenerator json, Object value) throws IOException {
        if (value instanceof Data data) {
            json.writeStartObject();
            for (String key : data.keys()) {
                json.writeFieldName(spelt(key));
                write(json, data.get(key));
            }
            json.writeEndObject();
        } else if (value instanceof List<?> members) {
            json.writeStartArray();
            for (Object member : members) {
                write(json, member);
            }
            json.writeEndArray();
        } else {
            json.writeObject(value);
        }
    }

    private static Object read(JsonParser json, Repeats repeats) throws IOException {
        return switch (json.currentToken()) {
            case START_OBJECT -> {
                Map<String, Object> values = new LinkedHashMap<>();
                while (json.nextToken() != JsonToken.END_OBJECT) {
                    String key = repeats.shared(unspelt(json.currentName()));
                    json.nextToken();
                    values.put(key, read(json, repeats));
                }
                yield Data.of(values);
            }
            case START_ARRAY -> {
                List<Object> members = new ArrayList<>();
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    members.add(read(json, repeats));
                }
                yield members;
            }
            case VALUE_STRING -> repeats.shared(json.getText());
            case VALUE_NUMBER_INT -> json.getLongValue();
            case VALUE_NUMBER_FLOAT -> json.getDoubleValue();
            case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
            default -> throw new JsonParseException(json, "There can be no null");
        };
    }

    private static String spelt(String key) {
        for (int at = 0; at < key.length(); at++) {
            if (key.charAt(at) >= Character.MIN_SURROGATE) {
                return UNFIT.matcher(key)
                        .replaceAll(unfit ->
                                "\uffff" + Integer.toHexString(unfit.group().charAt(0)));
            }
        }
        return key;
    }

    private static String unspelt(String key) {
        return key.indexOf('\uffff') < 0
                ? key
                : SPELT.matcher(key)
                        .replaceAll(spelt ->
                                Matcher.quoteReplacement(Character.toString(HexFormat.fromHexDigits(spelt.group(1)))));
    }

    /** Field names and ids come once for each entity, and a load need hold each of them only once. */
    private static final class Repeats {
        private final @Nullable String[] recent = new String[1024];

        String shared(String text) {
            int slot = text.hashCode() & (recent.length - 1);
            String seen = recent[slot];
            if (seen != null && seen.equals(text)) {
                return seen;
            }
            recent[slot] = text;
            return text;
        }
    }
}
