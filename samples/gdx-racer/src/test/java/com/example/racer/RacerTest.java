package com.example.racer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.backends.headless.HeadlessApplication;
import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.api.mods.Change;
import dev.underway.api.mods.Mods;
import dev.underway.api.mods.Outcome;
import dev.underway.kit.Common;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RacerTest {
    private static final Path EXAMPLES = Path.of(System.getProperty("underway.distribution"), "game/examples");

    private HeadlessApplication application;

    @Test
    void trenchsExampleJarsWorkHereAndComeAndGoWhileLibGdxRuns(@TempDir Path home) {
        Racer racer = new Racer(home);
        application = new HeadlessApplication(racer);
        try {
            Mods mods = inFrame(() -> racer.mods().mods());
            Outcome outcome =
                    mods.apply(Change.install(EXAMPLES.resolve("spare-cell.jar"), EXAMPLES.resolve("slipstream.jar")));
            assertTrue(outcome.done(), outcome.message());

            List<Entity> karts = inFrame(() -> {
                Race race = racer.race();
                List<Entity> entered = List.of(race.enter(), race.enter(), race.enter());
                race.fit(entered.get(1), Id.of("spare-cell:spare-cell"));
                race.pickUp(entered.get(2), Id.of("slipstream:slipstream"));
                race.fit(entered.get(2), Id.of("spare-cell:spare-cell"));
                IntStream.range(0, 240).forEach(tick -> racer.step());
                return entered;
            });
            assertEquals(60, Race.place(karts.get(0)).x, 1);
            assertEquals(90, Race.place(karts.get(1)).x, 1);
            assertEquals(135, Race.place(karts.get(2)).x, 1);

            mods.apply(Change.remove("slipstream"));
            mods.apply(Change.remove("spare-cell"));
            assertEquals(
                    List.of(30.0, 20.0),
                    inFrame(() ->
                            List.of(karts.get(2).get(Common.SPEED), karts.get(2).get(Common.MAX_ENERGY))));
            assertEquals(List.of(), mods.leaks());
        } finally {
            application.exit();
        }
        racer.awaitEnd();
    }

    private <T> T inFrame(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, application::postRunnable)
                .orTimeout(1, TimeUnit.MINUTES)
                .join();
    }
}
