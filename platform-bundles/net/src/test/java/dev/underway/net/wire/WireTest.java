package dev.underway.net.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.underway.api.Id;
import dev.underway.api.command.Permission;
import dev.underway.api.net.Ending;
import dev.underway.api.net.Outfit;
import dev.underway.api.net.Pose;
import dev.underway.api.net.Said;
import dev.underway.api.state.Data;
import dev.underway.kit.modifier.ModifierRelay;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WireTest {
    private static final ModFile MOD = new ModFile("reef", "1.2.0", "a".repeat(64), 10, true, "1.2.0");
    private static final Data DATA =
            Data.of(Map.of("list", List.of(true, Long.MIN_VALUE, 0.5, "🐙", Map.of("in", List.of()))));
    private static final byte[] BYTES = {1, 2, 3};

    private static final List<Message> SAMPLES = List.of(
            new Message.Hello(1, "reef", "1.4.2"),
            new Message.Bye(Ending.Cause.FULL, "Full"),
            new Message.Ping(),
            new Message.Part(true, BYTES),
            new Message.Challenge(BYTES),
            new Message.Reserve("Ann", "secret", BYTES, BYTES),
            new Message.Admitted(1, List.of(MOD)),
            new Message.Fetch(MOD.hash(), 5),
            new Message.Chunk(MOD.hash(), 5, BYTES),
            new Message.Versions(1, Map.of("reef", "1.2.0")),
            new Message.Play(1, 600),
            new Message.Tick(603),
            new Message.Players(List.of(new Message.Sheet(
                    1, "id", "Ann", Permission.ADMIN, 4, new Outfit(Map.of("hull", 1.0), List.of("a:b"), "a:c")))),
            new Message.Departed(1),
            new Message.Say("Hi"),
            new Message.Heard(new Said(Said.Type.CHAT, "Ann", "Hi")),
            new Message.Own(DATA),
            new Message.Move(9, DATA),
            new Message.Poses(9, List.of(new Message.Place(1, new Pose(1, 2, 3, 4)))),
            new Message.Invoke("reef:sound", -7, 1, BYTES),
            new Message.Propose(2, List.of(MOD)),
            new Message.Staged(2),
            new Message.Unable(2, "No"),
            new Message.Commit(2, 700, List.of(MOD)),
            new Message.Abort(2),
            new Message.Settings(Map.of("reef", Map.of("damage", "5"))),
            new Message.Level("reef:storm"),
            new Message.Modified(ModifierRelay.Type.STARTED, 4, Id.of("reef:luck"), 5, 60),
            new Message.StandIn(4, Id.of("reef:eel")),
            new Message.Share(List.of(4L), DATA),
            new Message.Gone(List.of(4L)));

    @Test
    void everyMessageComesBackAsItWent() {
        assertThat(SAMPLES.stream().<Class<?>>map(Object::getClass))
                .containsExactlyElementsOf(Wire.TYPES)
                .containsExactlyInAnyOrder(Message.class.getPermittedSubclasses());
        SAMPLES.forEach(message -> assertThat(Wire.decode(Wire.encode(message)))
                .usingRecursiveComparison()
                .isEqualTo(message));
    }

    @Test
    void theFormsChangeOnlyWithTheProtocolsNumber() {
        String forms = Wire.TYPES.stream()
                .map(type -> new Shapes().of(type).signature())
                .collect(Collectors.joining());
        assertThat(Wire.PROTOCOL + " " + forms.hashCode()).isEqualTo("1 1214039000");
        assertThat(HexFormat.ofDelimiter(" ").formatHex(Wire.encode(SAMPLES.get(0))))
                .isEqualTo("00 02 04 72 65 65 66 05 31 2e 34 2e 32");
    }

    @Test
    void aMessageThatIsCutShortOrGoesOnIsMalformed() {
        for (Message message : SAMPLES) {
            byte[] whole = Wire.encode(message);
            IntStream.rangeClosed(0, whole.length + 1)
                    .filter(length -> length != whole.length)
                    .forEach(length -> assertThatThrownBy(() -> Wire.decode(Arrays.copyOf(whole, length)))
                            .isInstanceOf(Malformed.class));
        }
    }

    @Test
    void seededDamageGivesAMessageOrMalformedAndNothingElse() {
        Random random = new Random(42);
        int malformed = 0;
        for (int round = 0; round < 30_000; round++) {
            byte[] bytes = Wire.encode(SAMPLES.get(random.nextInt(SAMPLES.size())));
            for (int changes = 1 + random.nextInt(4); changes > 0; changes--) {
                bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
            }
            try {
                assertThat(Wire.encode(Wire.decode(bytes))[0]).isEqualTo(bytes[0]);
            } catch (Malformed expected) {
                malformed++;
            }
        }
        assertThat(malformed).isBetween(15_000, 29_700);
    }

    @Test
    void aFalseLengthAndEndlessNestingAreRefusedAtOnce() {
        assertThatThrownBy(() -> Wire.decode(HexFormat.of().parseHex("1effffffff07")))
                .hasMessageContaining("length");
        assertThatThrownBy(() -> Wire.decode(HexFormat.of().parseHex("100100" + "0501".repeat(20_000) + "00")))
                .hasMessageContaining("nested");
    }

    @Test
    void aServerCannotNameAFileOrPutEscapesInAModsName() {
        assertThatThrownBy(() -> new ModFile("reef", "1.0.0", "../" + "a".repeat(61), 1, true, ""))
                .isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> new ModFile("reef\u001b[2K", "1.0.0", MOD.hash(), 1, true, ""))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void partsWithoutEndAreCutOffAndAStrangerMaySendLittle() {
        Inbox stranger = new Inbox(() -> 0, true);
        stranger.received(Wire.encode(new Message.Say("x".repeat(5000))));
        assertThat(stranger.trouble(0).text()).contains("longer than 4096");

        Inbox player = new Inbox(() -> 0, true);
        player.admit();
        IntStream.range(0, 20)
                .forEach(count -> player.received(Wire.encode(new Message.Part(false, new byte[60_000]))));
        assertThat(player.trouble(0).text()).contains("longer than 1048576");
    }
}
