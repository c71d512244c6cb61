package dev.underway.itests.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class BomIT {
    private static final Pattern VERSIONED =
            Pattern.compile("<artifactId>(.*)</artifactId>\\s*<version>(.*)</version>");

    private static Map<String, String> versions(String pom) throws IOException {
        return VERSIONED
                .matcher(Files.readString(Path.of("../..", pom)))
                .results()
                .collect(Collectors.toMap(found -> found.group(1), found -> found.group(2), (first, again) -> first));
    }

    @Test
    void theBomHasTheVersionsThatThePlatformIsBuiltWith() throws IOException {
        Map<String, String> build = versions("pom.xml");
        Map<String, String> bom = versions("launcher/bom/pom.xml");
        assertThat(bom.remove("underway-bom")).isEqualTo(build.get("underway-parent"));
        // This module's own build takes the test kit's version from the BOM.
        assertThat(bom.remove("underway-testkit")).isNotNull();
        assertThat(build).containsAllEntriesOf(bom);
    }
}
