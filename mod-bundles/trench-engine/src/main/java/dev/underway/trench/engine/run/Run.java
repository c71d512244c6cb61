package dev.underway.trench.engine.run;

import dev.underway.api.Mod;
import dev.underway.api.Ticks;
import dev.underway.api.state.StateSpec;
import dev.underway.kit.Result;
import dev.underway.kit.artifact.ArtifactInfo;
import dev.underway.kit.item.Inventory;
import dev.underway.kit.level.Level;
import dev.underway.trench.api.DiveEnded;
import dev.underway.trench.api.Effect;
import dev.underway.trench.api.Trench;
import dev.underway.trench.api.Vec;
import dev.underway.trench.engine.def.Rules;
import dev.underway.trench.engine.world.Craft;
import dev.underway.trench.engine.world.Diver;
import dev.underway.trench.engine.world.Keeper;
import dev.underway.trench.engine.world.Kit;
import dev.underway.trench.engine.world.World;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The course of a run. The first dive begins with it, and each return from the deep to the dock begins another. */
public final class Run {
    private static final double DEEP = 60;
    private static final double SURFACE = 25;
    private static final int ARTIFACTS_OFFERED = 3;
    private static final int GUIDE_PERIOD = 15;

    private final World world;
    private final Mod game;
    private final Kit kit;
    private final Rules rules;
    private final Outfitter outfitter;
    private final Guide guide;
    private final Storms storms;
    private final Wrecks wrecks;
    private final Map<String, List<ArtifactInfo>> offers = new TreeMap<>();
    private Phase phase = Phase.DOCKED;
    private DiveEnded.Ending ending = DiveEnded.Ending.GOES_ON;
    private int dive;
    private int tows;

    public Run(World world, Mod game, Rules rules, Keeper keeper) {
        this.world = world;
        this.game = game;
        this.kit = world.kit();
        this.rules = rules;
        outfitter = new Outfitter(kit, rules);
        guide = new Guide(kit, rules);
        storms = new Storms(game, kit.disasters(), rules, keeper);
        wrecks = new Wrecks(world, game);
        keeper.whole(
                StateSpec.of("run", Saved.NEW),
                () -> new Saved(dive, tows, phase, ending, new TreeMap<>(offers)),
                this::restore);
    }

    public Outfitter outfitter() {
        return outfitter;
    }

    public Guide guide() {
        return guide;
    }

    public Storms storms() {
        return storms;
    }

    public int dive() {
        return dive;
    }

    public int spareHulls() {
        return Math.max(0, rules.run().spareHulls() - tows);
    }

    public DiveEnded.Ending ending() {
        return ending;
    }

    /** Whether a diver has won the run that has ended. A modifier may overrule the crew's fate. */
    public boolean won(Craft craft) {
        boolean prize = ending == DiveEnded.Ending.WON;
        return kit.modifiers().wins(craft.entity(), prize ? "prize" : "wrecked", prize);
    }

    /** At the surface, with no disaster or modifier that keeps the dock shut. */
    public boolean docked(Craft craft) {
        return craft.body().position().y() <= SURFACE
                && kit.modifiers()
                        .permits(craft.entity(), "dock", kit.disasters().travelAllowed());
    }

    /** The artifacts of which a diver may take one. */
    public List<ArtifactInfo> offer(Diver diver) {
        return offers.getOrDefault(diver.id(), List.of());
    }

    public Result take(Diver diver, Craft craft, ArtifactInfo artifact) {
        Result taken = kit.artifacts().take(craft.entity(), artifact.id(), artifact.tier());
        if (taken.done()) {
            offers.remove(diver.id());
        }
        return taken;
    }

    /** Begins a new run in the same canyon. */
    public Result restart() {
        world.clear();
        restore(Saved.NEW);
        return Result.DONE;
    }

    public void step() {
        List<Craft> crew = world.divers().afloat();
        if (crew.isEmpty() || ending != DiveEnded.Ending.GOES_ON) {
            return;
        }
        if (dive == 0) {
            beginDive();
        }
        double deepest = crew.stream()
                .mapToDouble(craft -> craft.body().position().y())
                .max()
                .orElse(0);
        if (phase == Phase.DOCKED && deepest > SURFACE) {
            phase = Phase.SHALLOW;
            kit.artifacts().startLevel();
        }
        phase = deepest >= DEEP ? Phase.DEEP : phase;
        storms.step(deepest, dive);
        world.fleet().all().stream()
                .filter(craft ->
                        craft.entity().get(Trench.HULL) <= 0 && !world.fleet().unattended(craft))
                .forEach(this::wreck);
        if (phase == Phase.DEEP
                && ending == DiveEnded.Ending.GOES_ON
                && world.divers().afloat().stream().allMatch(this::docked)) {
            endDive(
                    world.divers().afloat().stream().anyMatch(this::hasPrize)
                            ? DiveEnded.Ending.WON
                            : DiveEnded.Ending.GOES_ON);
        }
        if (game.now() % GUIDE_PERIOD == 0) {
            world.divers()
                    .present()
                    .forEach(diver -> diver.craft().ifPresent(craft -> guide.check(diver, craft, dive)));
        }
    }

    private boolean hasPrize(Craft craft) {
        return rules.run()
                .prize()
                .filter(prize -> kit.items().inventory(craft.entity()).count(prize) > 0)
                .isPresent();
    }

    private void wreck(Craft craft) {
        kit.modifiers().died(craft.entity());
        if (!craft.entity().alive() || craft.entity().get(Trench.HULL) > 0 || ending != DiveEnded.Ending.GOES_ON) {
            return;
        }
        world.show(Effect.ring(craft.body().position(), 9, 0xFF8A7A));
        if (spareHulls() == 0) {
            endDive(DiveEnded.Ending.LOST);
            return;
        }
        tows++;
        Inventory hold = kit.items().inventory(craft.entity());
        Stream.concat(world.ores().keySet().stream(), rules.run().prize().stream())
                .filter(lost -> hold.count(lost) > 0)
                .forEach(lost -> hold.take(lost, hold.count(lost)));
        Vec dock = world.terrain().start();
        craft.tow(dock);
        world.show(Effect.label(dock, "Wrecked, and towed home without cargo", 0xFF8A7A)
                .lasting(Ticks.seconds(4)));
    }

    private void beginDive() {
        kit.levelMutators().start(Level.of(++dive));
        wrecks.restock();
        kit.modifiers().startRound(world.crew(), dive == 1 ? "first-dive" : "dive");
    }

    private void endDive(DiveEnded.Ending how) {
        ending = how;
        phase = Phase.DOCKED;
        storms.endDive();
        kit.artifacts().endLevel();
        game.publish(new DiveEnded(dive, how));
        if (how != DiveEnded.Ending.GOES_ON) {
            return;
        }
        kit.items().endLevel();
        kit.mutators().endRound();
        kit.abilities().endRound();
        kit.modifiers().endRound();
        for (Diver diver : world.divers().present()) {
            diver.craft().map(Craft::entity).ifPresent(vehicle -> {
                vehicle.set(Trench.HULL, vehicle.get(Trench.MAX_HULL));
                kit.unlocks().of(vehicle).earn(Math.max(0, rules.run().pointsPerDive()));
                offers.put(diver.id(), kit.artifacts().offer(vehicle, ARTIFACTS_OFFERED));
            });
        }
        beginDive();
    }

    private void restore(Saved saved) {
        dive = saved.dive();
        tows = saved.tows();
        phase = saved.phase();
        ending = saved.ending();
        offers.clear();
        offers.putAll(saved.offers());
    }

    /** How far down this dive has been. */
    private enum Phase {
        DOCKED,
        SHALLOW,
        DEEP
    }

    private record Saved(
            int dive, int tows, Phase phase, DiveEnded.Ending ending, Map<String, List<ArtifactInfo>> offers) {
        static final Saved NEW = new Saved(0, 0, Phase.DOCKED, DiveEnded.Ending.GOES_ON, Map.of());
    }
}
