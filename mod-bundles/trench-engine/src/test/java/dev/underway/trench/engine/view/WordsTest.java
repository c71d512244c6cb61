package dev.underway.trench.engine.view;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class WordsTest {
    @Test
    void clipsLongTextBetweenCharacters() {
        assertThat(Words.clip("🐟".repeat(300))).isEqualTo("🐟".repeat(300));
        assertThat(Words.clip("🐟".repeat(301))).isEqualTo("🐟".repeat(299) + "…");
    }
}
