package dev.underway.saves;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.underway.api.state.Data;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;

class EnvelopeTest {
    private static final Data SAVE = Data.EMPTY.with("now", 7).with("mods", Map.of("reef", "1.0.0"));

    @Test
    void everyValueComesBackEqualAndOfItsType() throws Unreadable {
        Data data = SAVE.with("numbers", List.of(1L, 1.0, -0.0, 1e300, Double.MIN_VALUE, Long.MIN_VALUE))
                .with("odd", List.of(Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, "NaN"))
                .with("Fr\u00fch\n\ud83d", List.of("\ud83d\udc19", "\udc19\0\r\n", "", true, List.of(), Data.EMPTY))
                .with("\uffffd83d \udc19\ud83d\udc19\uffff", "odd key")
                .with("k".repeat(100_000), "long key");
        Envelope opened = Envelope.open(Envelope.seal(data).bytes());
        assertThat(opened.data()).isEqualTo(data);
        assertThat(opened.tick()).isEqualTo(7);
        assertThat(opened.mods()).isEqualTo(Map.of("reef", "1.0.0"));
    }

    @Test
    void everyChangedByteAndEveryCutIsNoticed() throws Unreadable {
        byte[] whole = Envelope.seal(SAVE).bytes();
        for (int at = 0; at < whole.length; at++) {
            byte[] changed = whole.clone();
            changed[at] ^= 1;
            byte[] cut = Arrays.copyOf(whole, at);
            assertThatThrownBy(() -> Envelope.open(changed)).hasMessageContaining("damaged");
            assertThatThrownBy(() -> Envelope.open(cut)).hasMessageContaining("damaged");
        }
    }

    @Test
    void aNewerFormatIsNotCalledDamaged() {
        assertThatThrownBy(() -> Envelope.open("underway-save 2 anything".getBytes(UTF_8)))
                .hasMessage("was written by a newer Underway, in format 2; update the game");
    }

    @Test
    void whatIsTooDeepToBeReadIsNotWritten() {
        Data deep = Stream.iterate(SAVE, inner -> SAVE.with("inner", inner))
                .skip(500)
                .findFirst()
                .orElseThrow();
        assertThatThrownBy(() -> Envelope.seal(deep)).hasMessage("is nested more than 500 deep");
    }

    @Test
    void contentPastTheLimitsIsRefusedThoughItsChecksumHolds() throws Exception {
        assertThatThrownBy(around(" ".repeat(1 << 20), 257)::data).hasMessage("is over the limit of 256 MB");
        assertThatThrownBy(around("{\"a\":", 501)::data).hasMessageContaining("500 deep");
        assertThatThrownBy(around("{\"a\":null}", 1)::data).hasMessageContaining("damaged");
    }

    private static Envelope around(String json, int times) throws Exception {
        ByteArrayOutputStream member = new ByteArrayOutputStream();
        try (OutputStream packed = new GZIPOutputStream(member)) {
            packed.write(json.getBytes(UTF_8));
        }
        ByteArrayOutputStream rest = new ByteArrayOutputStream();
        rest.write("{\"now\":0,\"mods\":{}}\n".getBytes(UTF_8));
        for (int time = 0; time < times; time++) {
            member.writeTo(rest);
        }
        String sum =
                HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(rest.toByteArray()));
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        all.write(("underway-save 1 " + sum + "\n").getBytes(UTF_8));
        rest.writeTo(all);
        return Envelope.open(all.toByteArray());
    }
}
