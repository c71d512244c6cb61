package dev.underway.trench.engine.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.underway.trench.api.Vec;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MoverTest {
    private final Terrain terrain = new Terrain(7);
    private final Mover body = new Mover(terrain.start(), new Outline(2, 1.5));

    @Test
    void reachesItsTopSpeedAndNoMoreHoweverHardItIsSteered() {
        body.steer(new Vec(0, -500));
        swim(200, 2);
        assertThat(body.velocity().y()).isCloseTo(-2, within(0.001));
    }

    @Test
    void stopsAtTheSurface() {
        body.steer(new Vec(0, -1));
        swim(300, 12);
        assertThat(body.position().y()).isZero();
    }

    @Test
    void keepsItsAimWhenToldToAimAtItself() {
        body.target(body.position().plus(new Vec(0, 5)));
        body.target(body.position());
        assertThat(body.aim()).isEqualTo(new Vec(0, 1));
    }

    @ParameterizedTest
    @CsvSource({"0, 0.2", "0, 0.6", "2, 1.5", "2.5, 2"})
    void neverEntersRockHoweverHardItIsPushed(double halfLength, double radius) {
        body.outline(new Outline(halfLength, radius));
        SplittableRandom random = new SplittableRandom(1);
        for (int shove = 0; shove < 300; shove++) {
            Vec way = Vec.at(random.nextDouble(2 * Math.PI)).plus(new Vec(0, 0.3));
            body.steer(way);
            body.push(way.times(1000));
            for (int tick = 0; tick < 30; tick++) {
                body.move(terrain, 1000);
                assertThat(terrain.solid(Cell.at(body.position()))).isFalse();
            }
        }
    }

    private void swim(int ticks, double topSpeed) {
        for (int tick = 0; tick < ticks; tick++) {
            body.move(terrain, topSpeed);
        }
    }
}
