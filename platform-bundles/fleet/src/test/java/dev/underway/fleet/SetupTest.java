package dev.underway.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SetupTest {
    private static final String GOOD =
            "# Grüße\r\nmembers = 127.0.0.1:7800 ,127.0.0.1:7801 \r\nformat = 1 \r\npassword = secret \r\nwatch-ticks: 60 \r\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE"})
    void aFileFromWindowsIsReadAndTheDefaultIsLoopback(String charset) throws IOException {
        Files.write(folder.resolve("fleet.properties"), ("\uFEFF" + GOOD).getBytes(charset));
        Setup setup = Setup.read(folder);
        assertThat(setup.members()).containsExactly("127.0.0.1:7800", "127.0.0.1:7801");
        assertThat(setup.watchTicks()).isEqualTo(60);
        assertThat(setup.listen().getAddress().isLoopbackAddress()).isTrue();
        assertThat(setup.toString()).doesNotContain("secret");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "watch-tick = 5 | watch-ticks",
                "format = 2 | reads format 1",
                "tick-slack-ms = 1,5 | whole number",
                "members = | List the servers",
                "members = alpha | 'alpha'",
                "listen = 0.0.0.0:7800 | the one address",
                "name = a b | no space"
            })
    void aMistakeIsNamedWithItsFile(String line, String told) throws IOException {
        Files.writeString(folder.resolve("fleet.properties"), GOOD + line);
        assertThatThrownBy(() -> Setup.read(folder))
                .hasMessageContaining("fleet.properties")
                .hasMessageContaining(told);
    }

    @Test
    void aNameMayBePastedWithALooseAccentOrAFixedSpace() throws IOException {
        Files.writeString(folder.resolve("fleet.properties"), GOOD + "name =\u00a0su\u0308d");
        assertThat(Setup.read(folder).name()).isEqualTo("s\u00fcd");
    }
}
