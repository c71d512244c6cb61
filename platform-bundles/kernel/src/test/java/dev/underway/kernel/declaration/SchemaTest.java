package dev.underway.kernel.declaration;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import dev.underway.kernel.problem.Refusal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Keeps {@code mod.schema.json} in step with the parser. */
class SchemaTest {
    private static final JsonMapper JSON = new JsonMapper();
    private static final List<String> VALUES = List.of(
            "true",
            "3",
            "'1.2.0'",
            "'1.2.0-rc.1+7'",
            "'1.2'",
            "'01.2.0'",
            "'kelp'",
            "'game'",
            "'two words'",
            "'stop-first'",
            "'required'",
            "'local'",
            "'a.b.*'",
            "[]",
            "['kelp', 'com.example']",
            "['two words']",
            "[3]",
            "{}",
            "{'kelp': '^1.2'}",
            "{'kelp': 1}",
            "{'underway': '*'}");

    private static JsonNode source;
    private static JsonSchema schema;

    @BeforeAll
    static void load() throws IOException {
        source = JSON.readTree(Path.of("src/schema/mod.schema.json").toFile());
        schema = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7).getSchema(source);
    }

    static Stream<String> keys() {
        return ModJson.keys().stream().filter(key -> !key.equals("$schema"));
    }

    @Test
    void itDescribesExactlyTheParsersKeys() {
        assertThat(source.get("properties").fieldNames())
                .toIterable()
                .containsExactlyInAnyOrderElementsOf(ModJson.keys());
        assertThat(source.get("properties")).allMatch(key -> key.has("description"));
    }

    @ParameterizedTest
    @MethodSource("keys")
    void itTakesTheValuesThatTheParserTakes(String key) throws IOException {
        for (String value : VALUES) {
            ObjectNode mod = JSON.createObjectNode().put("id", "reef").put("version", "1.0.0");
            mod.set(key, JSON.readTree(value.replace('\'', '"')));
            // The grammar of a range is left to the parser.
            boolean range = key.equals("underway") && value.startsWith("'");

            assertThat(schema.validate(mod).isEmpty()).as("%s", mod).isEqualTo(range || parses(mod));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'id': 'reef'}",
                "{'version': '1.0.0'}",
                "{'id': 'reef', 'version': '1.0.0', 'autor': 'me'}",
                "[]"
            })
    void bothPointOutAMissingOrUnknownKey(String text) throws IOException {
        JsonNode mod = JSON.readTree(text.replace('\'', '"'));

        assertThat(schema.validate(mod)).isNotEmpty();
        assertThat(parses(mod)).isFalse();
    }

    private static boolean parses(JsonNode mod) throws IOException {
        try {
            return ModJson.read(JSON.writeValueAsBytes(mod), "reef", "reef")
                    .warnings()
                    .isEmpty();
        } catch (Refusal refusal) {
            return false;
        }
    }
}
