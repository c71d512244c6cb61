package dev.underway.kernel.version;

import dev.underway.kernel.content.Points;
import dev.underway.kernel.entity.World;
import dev.underway.kernel.guard.Brakes;
import dev.underway.kernel.guard.Gate;
import dev.underway.kernel.guard.Guard;
import dev.underway.kernel.guard.Owner;
import dev.underway.kernel.log.Journal;
import dev.underway.kernel.own.Machinery;
import dev.underway.kernel.own.Scheduler;
import dev.underway.kernel.spi.Derivation;
import dev.underway.kernel.state.RandomStreams;
import dev.underway.kernel.state.StateStore;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** The four mechanisms of one platform. */
public record Core(
        Machinery machinery,
        World world,
        StateStore state,
        RandomStreams random,
        Points points,
        List<Derivation> derivations,
        Owner host) {
    public static Core of(Journal journal, long seed) {
        Machinery machinery = Machinery.around(journal);
        World world = new World(machinery);
        Owner host = Owner.ofPlatform("game", "0.0.0");
        return new Core(
                machinery,
                world,
                new StateStore(machinery, world),
                new RandomStreams(seed),
                new Points(machinery.guard(), host),
                new CopyOnWriteArrayList<>(),
                host);
    }

    public Gate gate() {
        return machinery.gate();
    }

    public Guard guard() {
        return machinery.guard();
    }

    public Brakes brakes() {
        return machinery.brakes();
    }

    public Journal journal() {
        return machinery.journal();
    }

    public Scheduler scheduler() {
        return machinery.scheduler();
    }
}
