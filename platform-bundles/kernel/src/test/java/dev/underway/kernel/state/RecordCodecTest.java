package dev.underway.kernel.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.underway.api.Id;
import dev.underway.api.state.Data;
import dev.underway.api.state.StateSpec;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class RecordCodecTest {
    enum Tide {
        LOW,
        HIGH
    }

    record Node(String name, List<Node> below) {}

    record Everything(
            boolean flag,
            byte small,
            int count,
            long big,
            float part,
            double amount,
            char letter,
            Tide tide,
            Id id,
            Optional<String> maybe,
            Set<Integer> set,
            Map<String, Node> nodes) {}

    record Small(byte count) {}

    private static <R extends Record> RecordCodec<R> codec(R initial) {
        return new RecordCodec<>(StateSpec.of("state", initial), id -> {
            throw new AssertionError();
        });
    }

    @Test
    void everySupportedTypeMakesTheTripAsPlainData() {
        Everything initial = new Everything(
                false, (byte) 0, 0, 0, 0, 0, 'a', Tide.LOW, Id.of("a:b"), Optional.empty(), Set.of(), Map.of());
        Everything value = new Everything(
                true,
                (byte) -3,
                7,
                Long.MIN_VALUE,
                0.1f,
                Double.NaN,
                'é',
                Tide.HIGH,
                Id.of("c:d"),
                Optional.of(""),
                Set.of(1, 2),
                Map.of("root", new Node("top", List.of(new Node("leaf", List.of())))));
        Data plain = Data.of(codec(initial).encode(value).toMap());
        assertThat(codec(initial).decode(plain, 1)).isEqualTo(value);
    }

    @Test
    void aValueThatDoesNotFitIsNamedAndNeverCut() {
        assertThatThrownBy(() -> codec(new Small((byte) 0)).decode(Data.EMPTY.with("count", 300), 1))
                .hasMessage("Small.count: 300 is outside -128 to 127");
    }
}
