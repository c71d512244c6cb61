package dev.underway.itests.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.api.Ticks;
import dev.underway.api.host.Game;
import dev.underway.api.host.Platform;
import dev.underway.embed.Underway;
import dev.underway.trench.api.Controls;
import dev.underway.trench.api.Sea;
import dev.underway.trench.api.Trench;
import dev.underway.trench.api.Vec;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Steers, drills and shoots for a bot, with a player's controls and nothing more. */
final class Helmsman {
    private static final int TICKS_PER_MOVE = 15;
    private static final double LEG = 4;
    private static final double FIGHTING_RANGE = 14;

    private final Platform platform;
    private final Game game;
    private final Sea sea;
    private final Controls controls;
    private final Runnable betweenMoves;

    /** The middle of the canyon, as it was before any drilling. */
    private final List<Vec> fairway = new ArrayList<>();

    Helmsman(Underway mods, Runnable betweenMoves) {
        platform = mods.platform();
        game = mods.service(Game.class);
        sea = mods.service(Sea.class);
        controls = mods.service(Controls.class);
        this.betweenMoves = betweenMoves;
        Vec start = platform.call(this::position);
        platform.call(() -> survey(start));
    }

    private boolean survey(Vec start) {
        for (Vec at = start; at.y() < 630; at = at.plus(new Vec(0, LEG))) {
            Vec from = at;
            double west = sea.rock(at, new Vec(-1, 0), 25).map(Vec::x).orElse(from.x() - 25);
            double east = sea.rock(at, new Vec(1, 0), 25).map(Vec::x).orElse(from.x() + 25);
            at = new Vec((west + east) / 2, at.y());
            fairway.add(at);
        }
        return true;
    }

    Vec fairway(double depth) {
        return fairway.get(Math.max(0, Math.min(fairway.size() - 1, (int)
                Math.round((depth - fairway.get(0).y()) / LEG))));
    }

    /** Follows the canyon to a depth. */
    void cruise(double depth) {
        Vec end = fairway(depth);
        drive(
                600,
                () -> {
                    double y = position().y();
                    return fairway(y + Math.max(-10, Math.min(10, end.y() - y)));
                },
                () -> position().distance(end) < 4);
    }

    /** Heads straight for a place, through rock if need be, for some seconds at most. */
    void approach(Vec place, int seconds, BooleanSupplier there) {
        drive(seconds * Ticks.PER_SECOND / TICKS_PER_MOVE, () -> place, there);
    }

    void hover(int seconds) {
        approach(platform.call(this::position), seconds, () -> false);
    }

    private void drive(int moves, Supplier<Vec> waypoint, BooleanSupplier there) {
        for (int move = 0; move < moves && platform.call(() -> !there.getAsBoolean() && head(waypoint.get())); move++) {
            game.step(TICKS_PER_MOVE);
            betweenMoves.run();
        }
    }

    private boolean head(Vec waypoint) {
        Vec course = waypoint.minus(position());
        Vec helm = course.times(0.4).atMost(1);
        controls.steer(helm.x(), helm.y());
        Optional<Vec> foe = sea.creatures(position(), FIGHTING_RANGE).stream()
                .filter(creature -> creature.tags().contains(Trench.HOSTILE))
                .map(creature -> sea.body(creature).position().minus(position()))
                .findFirst();
        Vec aim = foe.orElse(course);
        controls.aim(aim.x(), aim.y());
        attempt(() -> controls.press("left-arm"));
        if (foe.isPresent()) {
            tap("weapon");
            tap("right-arm");
        }
        if (course.length() > 9) {
            attempt(() -> controls.key(platform.now() % 240 < TICKS_PER_MOVE ? "X" : "P"));
        }
        return true;
    }

    private void tap(String slot) {
        attempt(() -> controls.press(slot));
        controls.release(slot);
    }

    /** A player too presses what is not ready, and is told so. */
    static void attempt(Runnable input) {
        try {
            input.run();
        } catch (IllegalArgumentException refused) {
            assertThat(refused).message().isNotBlank();
        }
    }

    /** Game thread. */
    Vec position() {
        return sea.body(sea.piloted().orElseThrow()).position();
    }
}
