package dev.underway.trench.engine.terrain;

import dev.underway.trench.api.Vec;

/** One square of the terrain. */
public record Cell(int column, int row) {
    /** The length of a side, in metres. */
    public static final double SIZE = 2;

    public static Cell at(Vec place) {
        return new Cell(index(place.x()), index(place.y()));
    }

    static int index(double metres) {
        return (int) Math.floor(metres / SIZE);
    }

    public Vec middle() {
        return new Vec((column + 0.5) * SIZE, (row + 0.5) * SIZE);
    }

    /** The point of this cell that is nearest to a place. */
    Vec nearest(Vec place) {
        return new Vec(
                Math.max(column * SIZE, Math.min(place.x(), (column + 1) * SIZE)),
                Math.max(row * SIZE, Math.min(place.y(), (row + 1) * SIZE)));
    }
}
