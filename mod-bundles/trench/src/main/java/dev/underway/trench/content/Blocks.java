package dev.underway.trench.content;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.trench.api.Block;
import dev.underway.trench.api.Look;
import java.util.List;
import java.util.Map;

/** The blocks that Trench's vehicles are made of. */
final class Blocks {
    static final Id BATTERY = Id.of("trench:battery");
    static final Id REACTOR = Id.of("trench:reactor");
    static final Id CANNON = Id.of("trench:cannon");

    private static final String SQUARE = "M-.52 -.52H.52V.52H-.52Z";
    private static final int STEEL = 0x33454F;
    private static final int GLASS = 0xB8F4FF;

    private Blocks() {}

    /** The letters of a blueprint, for a hull painted in one colour above and another below. */
    static Map<Character, Block> legend(int paint, int shade) {
        Look plate = Look.of(SQUARE, paint);
        return Map.ofEntries(
                hull('#', plate.and("M.44 -.52h.05v1.04h-.05Z", shade)),
                hull('q', Look.of("M-.52 .52Q-.4 -.52 .52 -.52V.52Z", paint)),
                hull('p', Look.of("M.52 .52Q.4 -.52 -.52 -.52V.52Z", paint)),
                hull('_', Look.of(SQUARE, shade)),
                hull('b', Look.of("M-.52 -.52Q-.4 .52 .52 .52V-.52Z", shade)),
                hull('d', Look.of("M.52 -.52Q.4 .52 -.52 .52V-.52Z", shade)),
                block('o', "trench:porthole", plate.and(disc(0.44), STEEL).glow(disc(0.32), GLASS)),
                block(
                        'L',
                        "trench:lamp",
                        Look.of("M-.52 -.52H-.2V.52H-.52Z", STEEL).glow("M-.2 -.42a.5 .42 0 0 1 0 .84Z", 0xFFF3C9)),
                block(
                        '*',
                        "trench:propeller",
                        Look.of("M.52 -.4L-.3 -.1V.1L.52 .4Z", STEEL)
                                .and("M-.3 0Q-.7 -.9 -.25 -.8Q-.1 0 -.25 .8Q-.7 .9 -.3 0Z", 0x8FA3AD)),
                Map.entry(
                        'B',
                        new Block(
                                BATTERY,
                                plate.and("M-.3 -.36H.3V.36H-.3Z", STEEL)
                                        .glow("M-.18 -.22h.36v.15h-.36ZM-.18 .07h.36v.15h-.36Z", 0x7DF0B2))),
                Map.entry('R', new Block(REACTOR, plate.and(disc(0.38), STEEL).glow(disc(0.16), 0xFF8A5C))),
                Map.entry(
                        'C',
                        new Block(
                                CANNON,
                                Look.of(disc(0.75), shade)
                                        .and(disc(0.45), STEEL)
                                        .glow(disc(0.16), 0xFF6B5E))),
                block('=', "trench:barrel", Look.of("M-.52 -.17H.52V.17H-.52Z", 0x8FA3AD)));
    }

    static long count(List<Entity> blocks, Id kind) {
        return blocks.stream().filter(block -> block.kind().equals(kind)).count();
    }

    private static Map.Entry<Character, Block> hull(char letter, Look look) {
        return block(letter, "trench:plate", look);
    }

    private static Map.Entry<Character, Block> block(char letter, String kind, Look look) {
        return Map.entry(letter, Block.of(kind, look));
    }

    private static String disc(double radius) {
        return "M%1$s 0A%1$s %1$s 0 1 0 -%1$s 0A%1$s %1$s 0 1 0 %1$s 0Z".formatted(radius);
    }
}
