package dev.underway.shell.script;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.OutputStream;
import org.apache.felix.gogo.runtime.CommandProcessorImpl;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BackslashesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            C:\\users\\new\\reef.jar          | C:\\users\\new\\reef.jar
            "C:\\users\\my mods\\reef.jar"    | C:\\users\\my mods\\reef.jar
            'C:\\users\\my mods\\reef.jar'    | C:\\users\\my mods\\reef.jar
            C:\\\\users\\\\reef.jar           | C:\\users\\reef.jar
            \\\\server\\share\\reef.jar       | \\\\server\\share\\reef.jar
            ..\\.cache\\007.jar               | ..\\.cache\\007.jar
            my\\ mods/it\\'s.jar              | my mods/it's.jar
            "Bob's mods/reef.jar"             | Bob's mods/reef.jar
            "a 'pair' of them"                | a 'pair' of them
            "$(first 'in side').jar"          | in side.jar
            """)
    void aCommandGetsThePathThatWasMeant(String typed, String meant) throws Exception {
        CommandProcessorImpl gogo = new CommandProcessorImpl();
        gogo.addCommand("test", (Function) (session, words) -> words.get(0).toString(), "first");
        OutputStream nowhere = OutputStream.nullOutputStream();
        try (CommandSession session = gogo.createSession(InputStream.nullInputStream(), nowhere, nowhere)) {
            assertThat(session.execute(Backslashes.protect("first " + typed))).isEqualTo(meant);
        }
    }
}
