package dev.underway.shell.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScriptTest {
    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsAScriptHoweverItWasSaved(String charset) throws IOException {
        for (String mark : List.of("", "\uFEFF")) {
            for (String end : List.of("\n", "\r\n", "\r")) {
                String text = mark + String.join(end, "echo één", "", "  # it's a comment", "\tmod:list");
                assertThat(read(text.getBytes(Charset.forName(charset))))
                        .extracting(Statement::line, Statement::text)
                        .containsExactly(tuple(1, "echo één"), tuple(4, "mod:list"));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"lb\n", "lb\r", "lb\r\n"})
    void givesALineWithoutWaitingForTheNext(String line) throws IOException {
        InputStream silence = new InputStream() {
            @Override
            public int read() {
                throw new AssertionError("waited for more input");
            }

            @Override
            public int read(byte[] bytes, int offset, int length) {
                return read();
            }
        };
        InputStream typed = new ByteArrayInputStream(line.getBytes(StandardCharsets.UTF_8));
        assertThat(new Script(new SequenceInputStream(typed, silence)).next().map(Statement::text))
                .contains("lb");
    }

    @Test
    void aBlockSpansLinesButAStrayQuoteDoesNot() throws IOException {
        assertThat(read("each [1] {\n echo $it\n}\necho it's\necho a \\\n b\nlb".getBytes(StandardCharsets.UTF_8)))
                .extracting(Statement::text)
                .containsExactly("each [1] {\necho $it\n}", "echo it's", "echo a \\\nb", "lb");
    }

    @Test
    void aLineThatCannotBeReadCostsOnlyItself() throws IOException {
        String text = "# café\necho café\n" + "x".repeat(5 * Script.LIMIT) + "\nlb";
        List<Statement> statements = read(text.getBytes(StandardCharsets.ISO_8859_1));
        assertThat(statements).extracting(Statement::line).containsExactly(2, 3, 4);
        assertThat(statements.get(0).problem().orElseThrow()).contains("Save the script as UTF-8");
        assertThat(statements.get(1).problem().orElseThrow()).contains("more than 65536 characters");
        assertThat(statements.get(2).problem()).isEmpty();
    }

    @Test
    void aBinaryFileIsRefused() {
        assertThatThrownBy(() -> read(new byte[] {'P', 'K', 3, 4, 20, 0, 8})).hasMessageContaining("not text");
    }

    private static List<Statement> read(byte[] bytes) throws IOException {
        Script script = new Script(new ByteArrayInputStream(bytes));
        List<Statement> statements = new ArrayList<>();
        for (Optional<Statement> next = script.next(); next.isPresent(); next = script.next()) {
            statements.add(next.get());
        }
        return statements;
    }
}
