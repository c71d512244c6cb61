package dev.underway.trench.api;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A drawing: filled shapes, back to front, in metres around the origin and facing east. Immutable. */
public record Look(List<Shape> shapes) {
    public Look {
        shapes = List.copyOf(shapes);
        Checks.between(1, 32, shapes.size(), "number of shapes in a look");
    }

    /** A drawing of one shape, given as SVG path data: {@code M-1 0 L1 -1 L1 1 Z}. */
    public static Look of(String path, int colour) {
        return new Look(List.of(new Shape(path, colour, false)));
    }

    public Look and(String path, int colour) {
        return plus(new Shape(path, colour, false));
    }

    /** Adds a shape that shines in the dark. */
    public Look glow(String path, int colour) {
        return plus(new Shape(path, colour, true));
    }

    private Look plus(Shape shape) {
        return new Look(Stream.concat(shapes.stream(), Stream.of(shape)).toList());
    }

    /** One filled outline. */
    public record Shape(String path, int colour, boolean glows) {
        private static final Pattern PATH = Pattern.compile("\\s*[Mm][MmLlHhVvCcSsQqTtAaZzEe0-9\\s,.+-]{3,2000}");

        public Shape {
            Checks.colour(colour);
            if (!PATH.matcher(path).matches()) {
                throw new IllegalArgumentException(
                        "A shape must be SVG path data of at most 2,000 characters, such as M-1 0 L1 -1 L1 1 Z.");
            }
        }
    }
}
