package dev.underway.trench.engine.terrain;

import dev.underway.api.Id;
import dev.underway.trench.api.OreSpec;
import dev.underway.trench.api.Vec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The grid of rock. Beyond its sides and bottom is rock that nothing breaks; above it is air. */
public final class Terrain {
    public static final int COLUMNS = 160;
    public static final int ROWS = 320;
    private static final int START_ROW = 10;
    private static final double RAY_STEP = 0.25;
    private static final double LONGEST_RAY = (COLUMNS + ROWS) * Cell.SIZE;

    private final boolean[][] rock = new boolean[ROWS][COLUMNS];
    private final Map<Cell, Double> wear = new HashMap<>();
    private final @Nullable String[] drawn = new String[ROWS];
    private final Veins veins;
    private final Vec start;

    public Terrain(long seed) {
        Noise noise = new Noise(seed);
        Canyon canyon = new Canyon(noise);
        for (int row = 0; row < ROWS; row++) {
            for (int column = 0; column < COLUMNS; column++) {
                rock[row][column] = canyon.rock(column, row);
            }
        }
        veins = new Veins(noise.stream("veins"));
        start = new Cell((int) canyon.middle(START_ROW), START_ROW).middle();
    }

    /** Open water in the mouth of the canyon. */
    public Vec start() {
        return start;
    }

    /** Whether a place is within the grid. */
    public static boolean holds(Vec place) {
        return holds(Cell.at(place));
    }

    private static boolean holds(Cell cell) {
        return cell.column() >= 0 && cell.column() < COLUMNS && cell.row() >= 0 && cell.row() < ROWS;
    }

    public boolean solid(Cell cell) {
        return holds(cell) ? rock[cell.row()][cell.column()] : cell.row() >= 0;
    }

    /** The cells of breakable rock whose middles are within a radius of a place. */
    public List<Cell> rockWithin(Vec place, double radius) {
        List<Cell> cells = new ArrayList<>();
        int lastRow = Math.min(ROWS - 1, Cell.index(place.y() + radius));
        int lastColumn = Math.min(COLUMNS - 1, Cell.index(place.x() + radius));
        for (int row = Math.max(0, Cell.index(place.y() - radius)); row <= lastRow; row++) {
            for (int column = Math.max(0, Cell.index(place.x() - radius)); column <= lastColumn; column++) {
                Cell cell = new Cell(column, row);
                if (rock[row][column] && cell.middle().distance(place) <= radius) {
                    cells.add(cell);
                }
            }
        }
        return cells;
    }

    public Optional<Vec> firstRock(Vec from, Vec direction, double reach) {
        Vec step = direction.unit().times(RAY_STEP);
        return IntStream.rangeClosed(0, (int) (Math.min(reach, LONGEST_RAY) / RAY_STEP))
                .mapToObj(steps -> from.plus(step.times(steps)))
                .filter(point -> solid(Cell.at(point)))
                .findFirst();
    }

    /** Wears down a cell from {@link #rockWithin}, and says whether that broke it. */
    public boolean wear(Cell cell, double amount) {
        double hardness =
                ore(cell).map(veins.kinds()::get).map(OreSpec::hardness).orElse(1.0);
        if (!solid(cell) || !(amount > 0) || wear.merge(cell, amount, Double::sum) < hardness) {
            return false;
        }
        wear.remove(cell);
        rock[cell.row()][cell.column()] = false;
        drawn[cell.row()] = null;
        return true;
    }

    public Optional<Id> ore(Cell cell) {
        return holds(cell) && solid(cell) ? veins.at(cell) : Optional.empty();
    }

    /** Turns a cell from {@link #rockWithin} into ore. */
    public void plant(Cell cell, Id ore) {
        veins.plant(cell, ore);
        drawn[cell.row()] = null;
    }

    /** Shares the veins out among these kinds. */
    public void ores(Map<Id, OreSpec> kinds) {
        veins.kinds(kinds);
        Arrays.fill(drawn, null);
    }

    /** A letter for each cell: a space for water, # for rock, and from A on for the kinds of ore in their order. */
    public List<String> rows() {
        return IntStream.range(0, ROWS).mapToObj(this::row).toList();
    }

    private String row(int row) {
        String text = drawn[row];
        if (text == null) {
            List<Id> kinds = List.copyOf(veins.kinds().keySet());
            char[] letters = new char[COLUMNS];
            for (int column = 0; column < COLUMNS; column++) {
                letters[column] = ore(new Cell(column, row))
                        .map(kind -> (char) ('A' + kinds.indexOf(kind)))
                        .orElse(rock[row][column] ? '#' : ' ');
            }
            text = new String(letters);
            drawn[row] = text;
        }
        return text;
    }
}
