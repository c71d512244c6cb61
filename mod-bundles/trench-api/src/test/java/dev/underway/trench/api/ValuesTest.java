package dev.underway.trench.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class ValuesTest {
    private static final Map<Character, Block> LEGEND = Map.of('#', Block.of("test:plate", Look.of("M0 0H1V1Z", 0)));

    @Test
    void aBlueprintPlacesItsBlocksAroundItsMiddle() {
        assertThat(Blueprint.of(LEGEND, " #", "# #").blocks())
                .extracting(Blueprint.Placed::at)
                .containsExactly(new Vec(0, -0.5), new Vec(-1, 0.5), new Vec(1, 0.5));
    }

    @Test
    void aBadValueIsRefusedWhereItIsWritten() {
        refused(() -> Blueprint.of(LEGEND, "##", "#x"), "Row 2 of the blueprint has 'x'");
        refused(() -> Blueprint.of(LEGEND, " "), "number of blocks in a blueprint must be from 1 to 256, and is 0.");
        refused(() -> Look.of("<svg/>", 0), "SVG path data");
        refused(() -> Shot.of(0xFF00FF00, 1), "Write 0xRRGGBB");
        refused(() -> Shot.of(0, Double.NaN), "damage of a shot must be from 0 to 1000000, and is NaN.");
        refused(() -> new Vec(0, Double.POSITIVE_INFINITY), "must be finite");
    }

    @Test
    void aDirectionOfNoLengthStaysZero() {
        assertThat(Vec.ZERO.unit()).isEqualTo(Vec.ZERO);
        assertThat(new Vec(30, 40).atMost(5)).isEqualTo(new Vec(3, 4));
    }

    private static void refused(ThrowingCallable making, String message) {
        assertThatIllegalArgumentException().isThrownBy(making).withMessageContaining(message);
    }
}
