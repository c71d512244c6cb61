package dev.underway.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemplateTest {
    @ParameterizedTest
    @CsvSource({
        "flare-gun, flaregun",
        "Reef.Life, reeflife",
        "3d, mod3d",
        "new, modnew",
        "null, modnull",
        "_, mod",
        "aux, modaux"
    })
    void anyIdGivesAPackage(String id, String last) {
        assertThat(Template.packageOf(id)).isEqualTo("com.example." + last);
    }
}
