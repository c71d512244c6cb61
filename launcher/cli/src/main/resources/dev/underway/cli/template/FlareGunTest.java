package com.example.flare;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.underway.api.Id;
import dev.underway.kit.upgrade.Slot;
import dev.underway.kit.upgrade.Upgrades;
import dev.underway.testkit.ModUnderTest;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class FlareGunTest {
    @RegisterExtension
    final ModUnderTest mod =
            ModUnderTest.ofProject().inGame(Path.of(System.getProperty("underway.distribution"), "game"));

    @Test
    void firesWhileItIsHeldAndCountsOnAfterASwap() {
        Id gun = Id.of(mod.id() + ":gun");
        mod.game().spawn(gun);
        mod.underway().platform().call(() -> slotWith(gun).press());
        mod.tick(40);
        assertEquals(2, mod.state("tally").whole("fired"));

        // This also plays two more seconds.
        mod.assertSwapsCleanly();
        assertEquals(6, mod.state("tally").whole("fired"));
        mod.assertUnloads();
    }

    private Slot slotWith(Id part) {
        Upgrades upgrades = mod.underway().service(Upgrades.class);
        return mod.underway().platform().entities().all().stream()
                .filter(upgrades::isVehicle)
                .flatMap(entity -> upgrades.vehicle(entity).slots().stream())
                .filter(slot -> slot.upgrade().equals(Optional.of(part)))
                .findFirst()
                .orElseThrow();
    }
}
