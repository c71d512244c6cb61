package dev.underway.api.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EntriesTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 12, 13, 500})
    void itIsTheMapThatItWasMadeFromWhetherScannedOrIndexed(int size) {
        Map<String, Object> source = new LinkedHashMap<>();
        for (int number = size; number > 0; number--) {
            source.put("key " + number, (long) number);
        }

        Entries entries = new Entries(source, value -> value);

        assertThat(entries)
                .isEqualTo(source)
                .hasSameHashCodeAs(source)
                .hasToString(source.toString())
                .doesNotContainKey("key 0");
        assertThat(entries.keySet()).containsExactlyElementsOf(source.keySet());
        source.forEach((key, value) -> assertThat(entries.get(key)).isEqualTo(value));
    }

    @Test
    void nothingChangesItAfterwards() {
        Map<String, Object> source = new HashMap<>(Map.of("a", 1));
        Data data = Data.of(source);
        source.clear();

        assertThatThrownBy(() -> data.keys().remove("a")).isInstanceOf(UnsupportedOperationException.class);
        assertThat(data.whole("a")).isEqualTo(1);
    }
}
