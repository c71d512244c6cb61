package com.example.tally;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.api.entity.Stat;
import dev.underway.api.host.Platform;
import dev.underway.testkit.ModUnderTest;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class BarnaclesIT {
    private static final Stat SPEED = Stat.of("underway:speed", 10);

    @RegisterExtension
    final ModUnderTest mod = ModUnderTest.ofProject();

    @Test
    void slowsAHullThroughASwapALoadAndAPasteUntilTheModGoes() {
        Platform platform = mod.underway().platform();
        Entity hull = platform.entities().adopt(Id.of("game:boat"), null);
        mod.tick(1300);
        assertEquals(8, hull.get(SPEED));
        mod.assertSwapsCleanly(() -> hull.get(SPEED));

        platform.load(platform.save(), entity -> null);
        Entity loaded = platform.entities().find(hull.id()).orElseThrow();
        assertEquals(8, loaded.get(SPEED));
        assertEquals(
                8, platform.paste(platform.copy(List.of(loaded))).roots().get(0).get(SPEED));

        mod.assertUnloads();
        assertEquals(10, loaded.get(SPEED));
    }
}
