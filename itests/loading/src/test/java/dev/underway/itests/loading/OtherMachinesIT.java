package dev.underway.itests.loading;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.fixtures.ModFolder;
import dev.underway.fixtures.Sample;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class OtherMachinesIT extends InHome {
    @Test
    void textOutsideAsciiIsUnharmedByAnotherCharsetAndLocale() throws IOException {
        stop();
        put("Riff-ä", ModFolder.of("TITLE", "1.0.0").file("assets/ü.txt", "").source("""
                        @Component public class Main implements Spell {
                          public String cast() { return getClass().getResource("/assets/ü.txt") == null ? "" : "é海"; }
                        }"""));
        assertThat(Host.run(home, "-Dfile.encoding=ISO-8859-1", "-Duser.language=tr", "-Duser.country=TR"))
                .contains("TITLE ACTIVE", "[233, 28023]");
    }

    @Test
    void aJavaWithNoCompilerRunsJarsAndSaysWhatASourceModNeeds() throws IOException {
        put("kelp.jar", jar(Sample.of("kelp", "1.0.0")));
        stop();
        put("reef", Sample.of("reef", "1.0.0").folder());
        assertThat(Host.run(home, "--limit-modules", "java.se,jdk.unsupported"))
                .contains("kelp ACTIVE", "reef FAILED", "has no compiler", "Run the game on a JDK");
    }
}
