package dev.underway.trench.engine.def;

import dev.underway.api.def.Default;
import dev.underway.trench.api.Look;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One shape of a drawing, with a colour of its own or the name of one of its vehicle's paints. */
record ShapeDef(
        String path,
        @Default("#9FD8E0") int colour,
        Optional<String> paint,
        @Default("false") boolean glows) {
    /** What a thing with no shapes looks like, unless it has a picture. */
    private static final Look BLOB = Look.of("M.8 0A.8 .5 0 1 0 -.8 0A.8 .5 0 1 0 .8 0Z", 0x9FD8E0);

    static Look look(List<ShapeDef> shapes, Map<String, Integer> paints) {
        return shapes.isEmpty()
                ? BLOB
                : new Look(shapes.stream()
                        .map(shape -> new Look.Shape(
                                shape.path, shape.paint.map(paints::get).orElse(shape.colour), shape.glows))
                        .toList());
    }
}
