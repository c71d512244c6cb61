package dev.underway.trench.api;

import dev.underway.api.Id;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The blocks and sub-constructs of a construct, placed around its middle, with the bow to the east. Immutable. */
public record Blueprint(List<Placed> blocks, List<Sub> subs) {
    public Blueprint {
        blocks = List.copyOf(blocks);
        subs = List.copyOf(subs);
        Checks.between(1, 256, blocks.size(), "number of blocks in a blueprint");
    }

    /** Reads rows of letters, each standing for a block of the legend. A space is a gap. */
    public static Blueprint of(Map<Character, Block> legend, String... rows) {
        int width = Stream.of(rows).mapToInt(String::length).max().orElse(0);
        List<Placed> blocks = new ArrayList<>();
        for (int y = 0; y < rows.length; y++) {
            for (int x = 0; x < rows[y].length(); x++) {
                char letter = rows[y].charAt(x);
                Block block = legend.get(letter);
                if (block != null) {
                    blocks.add(new Placed(new Vec(x - (width - 1) / 2.0, y - (rows.length - 1) / 2.0), block));
                } else if (letter != ' ') {
                    throw new IllegalArgumentException(
                            "Row " + (y + 1) + " of the blueprint has '" + letter + "'. Add it to the legend.");
                }
            }
        }
        return new Blueprint(blocks, List.of());
    }

    /** Adds a sub-construct, which turns about its own middle to face its {@link Body#target()}. */
    public Blueprint with(String kind, Vec at, Blueprint sub) {
        Sub added = new Sub(Id.of(kind), at, sub);
        return new Blueprint(
                blocks, Stream.concat(subs.stream(), Stream.of(added)).toList());
    }

    /** A block, and where its middle is. */
    public record Placed(Vec at, Block block) {
        public Placed {
            Objects.requireNonNull(block, "block");
            Checks.between(0, 16, at.length(), "distance of a block from the middle");
        }
    }

    /** A sub-construct, and where it turns. */
    public record Sub(Id kind, Vec at, Blueprint blueprint) {
        public Sub {
            Objects.requireNonNull(kind, "kind");
            Objects.requireNonNull(blueprint, "blueprint");
            Checks.between(0, 16, at.length(), "distance of a sub-construct from the middle");
        }
    }
}
