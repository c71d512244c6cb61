package dev.underway.trench.engine.terrain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.api.Id;
import dev.underway.trench.api.OreSpec;
import dev.underway.trench.api.Vec;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TerrainTest {
    private static final Id TIN = Id.of("test:tin");
    private static final Id GOLD = Id.of("test:gold");
    private static final OreSpec TIN_SPEC =
            OreSpec.of("tin", "Tin", 0).hardness(3).found(0, 640, 1);
    private static final OreSpec GOLD_SPEC = OreSpec.of("gold", "Gold", 0).found(200, 400, 1);

    private final Terrain terrain = withTin(7);

    @Test
    void theSameSeedGivesTheSameWorldAndAnotherSeedAnother() {
        assertThat(withTin(7).rows()).isEqualTo(terrain.rows());
        assertThat(withTin(8).rows()).isNotEqualTo(terrain.rows());
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 1, -1, 42, Long.MIN_VALUE, Long.MAX_VALUE})
    void aLargeVehicleCanGetFromTheStartToTheFloor(long seed) {
        Terrain any = new Terrain(seed);
        Set<Cell> reached = new HashSet<>();
        Deque<Cell> next = new ArrayDeque<>(List.of(Cell.at(any.start())));
        while (!next.isEmpty()) {
            Cell cell = next.remove();
            if (Terrain.holds(cell.middle())
                    && !new Mover(cell.middle(), new Outline(2.5, 2)).touchesRock(any)
                    && reached.add(cell)) {
                next.add(new Cell(cell.column(), cell.row() + 1));
                next.add(new Cell(cell.column() - 1, cell.row()));
                next.add(new Cell(cell.column() + 1, cell.row()));
            }
        }
        assertThat(reached).anyMatch(cell -> cell.middle().y() > 620);
    }

    @Test
    void aNewOreTakesOnlyAShareOfItsOwnDepthsAndGivesItBack() {
        List<Cell> tin = cellsOf(TIN);

        terrain.ores(Map.of(TIN, TIN_SPEC, GOLD, GOLD_SPEC));
        assertThat(cellsOf(GOLD))
                .isNotEmpty()
                .isSubsetOf(tin)
                .allSatisfy(cell -> assertThat(cell.middle().y()).isBetween(200.0, 400.0));
        assertThat(cellsOf(TIN)).anyMatch(cell -> Math.abs(cell.middle().y() - 300) < 100);

        terrain.ores(Map.of(TIN, TIN_SPEC));
        assertThat(cellsOf(TIN)).isEqualTo(tin);
    }

    @Test
    void oreBreaksAtItsHardnessAndOnlyOnce() {
        Cell cell = cellsOf(TIN).get(0);
        assertThat(terrain.rows().get(cell.row()).charAt(cell.column())).isEqualTo('A');

        assertThat(Stream.of(1.0, Double.NaN, -5.0, 1.0, 1.0, 9.0).map(amount -> terrain.wear(cell, amount)))
                .containsExactly(false, false, false, false, true, false);
        assertThat(terrain.rows().get(cell.row()).charAt(cell.column())).isEqualTo(' ');
    }

    @Test
    void plantedOreIsPlainRockWhileItsKindIsAway() {
        Cell cell = new Cell(0, Terrain.ROWS - 1);
        terrain.plant(cell, GOLD);
        assertThat(terrain.ore(cell)).isEmpty();

        terrain.ores(Map.of(GOLD, GOLD_SPEC));
        assertThat(terrain.ore(cell)).contains(GOLD);
    }

    @Test
    void aRayStopsInTheFirstRockWithinItsReach() {
        Vec down = new Vec(0, 1);
        Vec hit = terrain.firstRock(terrain.start(), down, Double.POSITIVE_INFINITY)
                .orElseThrow();

        assertThat(terrain.solid(Cell.at(hit))).isTrue();
        assertThat(terrain.firstRock(terrain.start(), down, hit.distance(terrain.start()) - 0.3))
                .isEmpty();
    }

    private List<Cell> cellsOf(Id ore) {
        return terrain.rockWithin(Vec.ZERO, 1e9).stream()
                .filter(cell -> terrain.ore(cell).equals(Optional.of(ore)))
                .toList();
    }

    private static Terrain withTin(long seed) {
        Terrain made = new Terrain(seed);
        made.ores(Map.of(TIN, TIN_SPEC));
        return made;
    }
}
