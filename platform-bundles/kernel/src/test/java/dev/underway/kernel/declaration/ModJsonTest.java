package dev.underway.kernel.declaration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.underway.kernel.problem.Refusal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModJsonTest {
    private static final String CLEAN = """
            {
              "id": "reef",
              "version": "1.2.0",
              "name": "Récif",
              "depends": { "trench": ">=0.1.0 <2.0.0" },
              "exports": ["com.example.reef.api"]
            }
            """;

    private static Declaration read(byte[] bytes) {
        return ModJson.read(bytes, "reef", "mods/reef");
    }

    private static Declaration read(String text) {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    static Stream<String> typed() {
        return Stream.of(
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                CLEAN.replace("  ", "\t").strip(),
                "// My mod\n" + CLEAN.replace("\"name\"", "/* shown to players */ \"name\""),
                CLEAN.replace("]", ",],"),
                CLEAN.replace("\"reef\"", "\" reef \"").replace(">=0.1.0 <", ">= 0.1.0  < "),
                CLEAN.replace("[", "").replace("]", ", \"description\": null, \"$schema\": \"mod.schema.json\""),
                CLEAN.replace("\"name\"", "\"format\": 1, \"name\""),
                CLEAN + "\u001a");
    }

    @ParameterizedTest
    @MethodSource("typed")
    void readsAsPeopleTypeIt(String text) {
        assertThat(read(text)).isEqualTo(read(CLEAN));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsAsEditorsSaveIt(String charset) {
        assertThat(read(CLEAN.getBytes(Charset.forName(charset)))).isEqualTo(read(CLEAN));
        assertThat(read(("\uFEFF" + CLEAN).getBytes(Charset.forName(charset)))).isEqualTo(read(CLEAN));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "reef",   | “reef”,           | mod.json:2: JSON needs straight double quotes
            "reef",   | 'reef',           | mod.json:2: JSON needs straight double quotes
            "reef",   | "reef"            | mod.json:3: a comma is missing
            "reef",   | "reef", "id": "", | mod.json:2: duplicate field 'id'
            "reef"    | "my reef"         | mod.json:2: "id" cannot be "my reef"
            "reef",   | "reef", "format": 2, | mod.json:2: "format" cannot be 2; this Underway reads format 1
            "id"      | "ID"              | Did you mean id?
            "1.2.0"   | 1.2               | mod.json:3: "version" cannot be 1.2; write three numbers
            "1.2.0"   | "v1.2.0"          | write three numbers
            >=0.1.0   | >=0.1.0,          | mod.json:5: "depends.trench" cannot be
            >=0.1.0   | latest            | write a range like
            "trench"  | "reef"            | names the mod itself
            "Récif"   | {}                | mod.json:4: "name" cannot be an object
            "name"    | "enabled"         | write true or false
            ]         | ]]                | mod.json:6:
            """)
    void aMistakeIsNamedWithItsLine(String written, String instead, String message) {
        assertThatThrownBy(() -> read(CLEAN.replace(written, instead)))
                .hasMessageContaining(message)
                .hasMessageContaining("mods/reef");
    }

    @Test
    void noCutOrNestingGetsPastAsAnythingButARefusal() {
        for (int length = 0; length < CLEAN.strip().length(); length++) {
            String cut = CLEAN.substring(0, length);
            assertThatThrownBy(() -> read(cut)).isInstanceOf(Refusal.class).hasMessageNotContaining("Feature");
        }
        assertThatThrownBy(() -> read("[".repeat(100_000))).hasMessageContaining("nested more than 32 deep");
        assertThatThrownBy(() -> read(new byte[64])).isInstanceOf(Refusal.class);
    }

    @ParameterizedTest
    @CsvSource({"autor, authors", "aftr, after", "Versoin, version", "dependencies, depends", "export, exports"})
    void aMistypedKeyGetsTheNearestOne(String typed, String meant) {
        assertThat(read(CLEAN.replace("\"name\"", "\"" + typed + "\"")).warnings())
                .singleElement()
                .asString()
                .endsWith("Did you mean " + meant + "?");
    }

    @Test
    void anEmptyNameIsTheIdAndPastedMarkupIsExplained() {
        assertThat(read(CLEAN.replace("Récif", " ")).name()).isEqualTo("reef");
        assertThatThrownBy(() -> read("```json\n" + CLEAN + "```")).hasMessageContaining("take out the lines of ```");
        assertThatThrownBy(() -> read(CLEAN.replace("\"Récif\"", "NaN")))
                .hasMessageContaining("mod.json:4: non-standard token 'NaN'.");
    }
}
