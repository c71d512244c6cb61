package dev.underway.kernel.declaration;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RangeTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            *,                1.0.0-beta,   true
            ^1.2.0,           1.9.9,        true
            ^1.2.0,           2.0.0,        false
            ^0.2.0,           0.3.0,        false
            ^1,               1.5.0,        true
            ~1.2,             1.2.7,        true
            ~1.2,             1.3.0,        false
            1.x,              1.10.0,       true
            1.2,              1.2.5,        true
            1.2.0,            1.2.1,        false
            =v1.2.0,          1.2.0+build,  true
            1.0.0 - 2.1,      2.1.9,        true
            1.0.0 - 2.1,      2.2.0,        false
            <1||>=3,          2.0.0,        false
            <1||>=3,          3.0.0,        true
            >= 1.9.0 < 2,     1.10.0,       true
            >=1.0.0,          1.0.0-rc.1,   false
            >=1.0.0,          2.0.0-rc.1,   false
            >=1.0.0-rc.2,     1.0.0-rc.10,  true
            >=1.0.0,          1.0.0.v2024,  true
            """)
    void followsNpm(String range, String version, boolean allowed) {
        assertThat(Range.parse(range).orElseThrow().allows(version)).isEqualTo(allowed);
    }

    @ParameterizedTest
    @ValueSource(strings = {"[1.0,2.0)", "1.0.0.0", "=>1", ">=1 and <2", "1 ||", "1.0+", "01.0.0", "99999999999"})
    void refusesWhatItWouldMisread(String range) {
        assertThat(Range.parse(range)).isEmpty();
    }
}
