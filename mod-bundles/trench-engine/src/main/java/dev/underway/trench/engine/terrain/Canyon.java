package dev.underway.trench.engine.terrain;

/** The shape that a seed gives: a shelf, split by a winding canyon with caves in its walls and a clear way down. */
final class Canyon {
    /** How many cells are always water on each side of the canyon's middle. */
    private static final int FAIRWAY = 4;

    private static final int FLOOR = 6;

    private final Noise course;
    private final Noise walls;
    private final Noise caves;

    Canyon(Noise noise) {
        course = noise.stream("course");
        walls = noise.stream("walls");
        caves = noise.stream("caves");
    }

    double middle(int row) {
        return Terrain.COLUMNS / 2.0 + (course.smooth(0, row / 45.0) - 0.5) * 36;
    }

    boolean rock(int column, int row) {
        if (row >= Terrain.ROWS - FLOOR) {
            return true;
        }
        double roughness = walls.smooth(column / 7.0, row / 5.0) + 0.35 * walls.smooth(column / 2.5, row / 2.5);
        double halfWidth = FAIRWAY + 5 * course.smooth(9, row / 18.0) + 7 * roughness;
        boolean belowShelf = row > 5 + 6 * roughness;
        boolean cave = row > 18 && caves.smooth(column / 10.0, row / 6.0) > 0.7;
        return belowShelf && !cave && Math.abs(column - middle(row)) > halfWidth;
    }
}
