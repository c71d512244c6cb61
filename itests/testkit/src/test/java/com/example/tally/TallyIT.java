package com.example.tally;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.underway.testkit.ModUnderTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class TallyIT {
    @RegisterExtension
    final ModUnderTest mod = ModUnderTest.ofProject();

    @Test
    void countsSecondsAndSurvivesASwap() {
        mod.tick(150);
        assertEquals(2, mod.state("played").whole("seconds"));
        mod.assertSwapsCleanly();
        mod.assertUnloads();
    }
}
