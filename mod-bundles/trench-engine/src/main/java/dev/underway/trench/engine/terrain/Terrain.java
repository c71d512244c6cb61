package dev.underway.trench.engine.terrain;

import dev.underway.api.Id;
import dev.underway.trench.api.OreSpec;
import dev.underway.trench.api.Vec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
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
    private final BitSet dug = new BitSet();
    private Veins veins;
    private Canyon canyon;

    public Terrain(long seed) {
        form(seed);
    }

    /** What play has changed. The rest comes from the seed. */
    public Saved save() {
        Map<String, Double> worn = new TreeMap<>();
        Map<String, Id> planted = new TreeMap<>();
        wear.forEach((cell, amount) -> worn.put(Integer.toString(number(cell)), amount));
        veins.planted().forEach((cell, ore) -> planted.put(Integer.toString(number(cell)), ore));
        return new Saved(dug.stream().boxed().toList(), worn, planted);
    }

    public void restore(long seed, Saved saved) {
        Map<Id, OreSpec> kinds = veins.kinds();
        form(seed);
        ores(kinds);
        wear.clear();
        dug.clear();
        saved.dug().forEach(number -> dig(cell(number)));
        saved.worn().forEach((number, amount) -> wear.put(cell(Integer.parseInt(number)), amount));
        saved.planted().forEach((number, ore) -> plant(cell(Integer.parseInt(number)), ore));
    }

    private static int number(Cell cell) {
        return cell.row() * COLUMNS + cell.column();
    }

    private static Cell cell(int number) {
        return new Cell(number % COLUMNS, number / COLUMNS);
    }

    private void form(long seed) {
        Noise noise = new Noise(seed);
        canyon = new Canyon(noise);
        for (int row = 0; row < ROWS; row++) {
            for (int column = 0; column < COLUMNS; column++) {
                rock[row][column] = canyon.rock(column, row);
            }
        }
        veins = new Veins(noise.stream("veins"));
    }

    /** Open water in the mouth of the canyon. */
    public Vec start() {
        return fairway(START_ROW * Cell.SIZE);
    }

    /** Open water in the middle of the canyon, near a depth. */
    public Vec fairway(double depth) {
        int row = Cell.index(depth);
        return new Cell((int) canyon.middle(row), row).middle();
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
        dig(cell);
        return true;
    }

    private void dig(Cell cell) {
        rock[cell.row()][cell.column()] = false;
        drawn[cell.row()] = null;
        dug.set(number(cell));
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

    /** Cells are numbered row by row, from 0. */
    public record Saved(List<Integer> dug, Map<String, Double> worn, Map<String, Id> planted) {
        public static final Saved UNTOUCHED = new Saved(List.of(), Map.of(), Map.of());
    }
}
