package com.example.racer;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.headless.HeadlessApplication;
import dev.underway.api.Ticks;
import dev.underway.embed.Feature;
import dev.underway.embed.Underway;
import dev.underway.kit.mutator.Mutators;
import dev.underway.kit.upgrade.Upgrades;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** The server of a kart race. libGDX's frames come at any rate, and the race and the mods advance in fixed steps. */
public final class Racer extends ApplicationAdapter {
    private static final float STEP = 1f / Ticks.PER_SECOND;

    private final Path home;
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private @Nullable Underway mods;
    private @Nullable Race race;
    private float owed;

    public Racer(Path home) {
        this.home = home;
    }

    public static void main(String[] arguments) {
        new HeadlessApplication(new Racer(Path.of("racer-home")));
    }

    @Override
    public void create() {
        mods = Underway.at(home).with(Feature.UPGRADES, Feature.MUTATORS).start();
        race = new Race(mods.platform().entities(), mods.service(Upgrades.class), mods.service(Mutators.class));
    }

    @Override
    public void render() {
        for (owed = Math.min(owed + Gdx.graphics.getDeltaTime(), 0.25f); owed >= STEP; owed -= STEP) {
            step();
        }
    }

    void step() {
        mods().tick();
        race().step(STEP);
    }

    @Override
    public void dispose() {
        mods().close();
        ended.complete(true);
    }

    Underway mods() {
        return Objects.requireNonNull(mods);
    }

    Race race() {
        return Objects.requireNonNull(race);
    }

    void awaitEnd() {
        ended.join();
    }
}
