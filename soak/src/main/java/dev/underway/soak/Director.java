package dev.underway.soak;

import dev.underway.soak.game.Check;
import dev.underway.soak.game.Vitals;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;

/**
 * One soak. The first half of the changes is spread over processes that are killed. The second half goes to a single
 * process, since nothing could pile up in one that lives for seconds.
 */
final class Director {
    private static final int LONG_READINGS = 5;
    private static final int CHANGES_PER_READING = 500;

    private final Path work;
    private final Random random;
    private final Dice dice;
    private final Referee referee;
    private final Optional<Check> sabotage;
    private final Readings readings = new Readings();
    private final Map<String, Integer> changes = new TreeMap<>();
    private final Map<String, Integer> kills = new TreeMap<>();
    private int made;
    private long startNanos;
    private long changeNanos = 50_000_000;

    /** With a check as sabotage, it does the harm that the check is there to find. */
    Director(Path work, Factory factory, Writer journal, long seed, Optional<Check> sabotage) {
        this.work = work;
        this.sabotage = sabotage;
        random = new Random(seed);
        dice = new Dice(random.nextLong(), factory);
        referee = new Referee(journal);
    }

    /** Throws {@link Breach}. */
    void run(int changeCount, int killCount) throws IOException, InterruptedException, Life.Killed {
        try (Life life = new Life(work, random.nextLong(), true)) {
            greet(life);
            read(life, "set-up", false);
            life.quit();
        }
        for (int left = killCount; left > 0; left--) {
            liveAndDie(Math.max(0, changeCount / 2 - made) / left);
            harmTheHome();
            if (left % 20 == 0) {
                System.err.println(made + " changes, " + (killCount - left + 1) + " kills");
            }
        }
        liveLong(changeCount, killCount);
        try (Life life = new Life(work, random.nextLong(), true)) {
            greet(life);
            for (String slot : Dice.SLOTS) {
                referee.take(life, Step.to(referee.model(), "load", "load", slot));
            }
            life.quit();
        }
    }

    private void greet(Life life) throws Life.Killed, IOException {
        long start = System.nanoTime();
        referee.greet(life);
        startNanos = System.nanoTime() - start;
    }

    /** One kill in six is timed for the start. The others fall a random time after a random number of changes. */
    private void liveAndDie(int meanChanges) throws IOException {
        String during = "start-up";
        try (Life life = new Life(work, random.nextLong(), true)) {
            int fuse = random.nextInt(6) == 0 ? -1 : random.nextInt(2 * meanChanges + 1);
            double moment = random.nextDouble();
            if (fuse < 0) {
                life.killIn((long) (moment * startNanos));
            }
            greet(life);
            for (int count = 0; ; count++) {
                Step step = dice.next(referee.model());
                if (count == fuse) {
                    life.killIn((long) (moment * 2 * changeNanos));
                }
                during = step.kind().replaceFirst(":.*", "");
                take(life, step);
            }
        } catch (Life.Killed expected) {
            kills.merge(during, 1, Integer::sum);
        }
    }

    private void liveLong(int changeCount, int killCount) throws IOException, InterruptedException, Life.Killed {
        try (Life life = new Life(work, random.nextLong(), false)) {
            greet(life);
            read(life, killCount + " kills", false);
            int parts = Math.max(2, Math.min(LONG_READINGS, (changeCount - made) / CHANGES_PER_READING));
            for (int left = parts; left > 0; left--) {
                for (int count = (changeCount - made) / left; count > 0; count--) {
                    take(life, dice.next(referee.model()));
                    harmTheProcess(life);
                }
                read(life, String.format(Locale.ROOT, "%,d changes", made), true);
                System.err.println(made + " changes");
            }
            life.quit();
        }
    }

    /** A change that a kill has cut short counts as a kill, and not as a change. */
    private void take(Life life, Step step) throws Life.Killed, IOException {
        long start = System.nanoTime();
        referee.take(life, step);
        changeNanos = (changeNanos * 7 + Math.min(System.nanoTime() - start, 200_000_000)) / 8;
        changes.merge(step.kind(), 1, Integer::sum);
        made++;
    }

    /** Fills all that is meant to fill, which also brings back each absent mod to have its state checked. */
    private void read(Life life, String when, boolean warm) throws Life.Killed, IOException {
        for (int round = 0; round <= Model.KEPT_FOR_ROLLBACK; round++) {
            referee.take(life, dice.install(referee.model(), List.of(Cast.values()), Flaw.NONE));
            for (String slot : Dice.SLOTS) {
                referee.take(life, Step.to(referee.model(), "save", "save", slot));
            }
        }
        for (Cast mod : Cast.values()) {
            int level = 1 + random.nextInt(1_000);
            referee.take(life, Step.to(referee.model(), "zero", "zero", mod));
            referee.take(life, Step.to(referee.model().level(mod, level), "set", "set", mod, level));
        }
        readings.add(when, Vitals.parse(referee.ask(life, "measure").text()), Disk.of(work.resolve("game")), warm);
    }

    private void harmTheHome() throws IOException {
        Path home = work.resolve("game/home");
        if (sabotaging(Check.MODS)) {
            Files.delete(home.resolve("store/installed.txt"));
        }
        if (sabotaging(Check.OPTIONS)) {
            Soak.delete(home.resolve("config"));
        }
        if (sabotaging(Check.SAVES)) {
            for (String slot : Dice.SLOTS) {
                Files.copy(
                        home.resolve("saves/" + slot + ".save.3"),
                        home.resolve("saves/" + slot + ".save"),
                        StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }

    private void harmTheProcess(Life life) throws Life.Killed, IOException {
        if (sabotaging(Check.STATE)) {
            referee.take(life, dice.install(referee.model(), List.of(Cast.CORE), Flaw.FORGETS));
        }
        for (Check pile : EnumSet.range(Check.LOADERS, Check.DISK)) {
            if (sabotaging(pile)) {
                referee.ask(life, "hoard", pile, Cast.PUMP);
            }
        }
    }

    private boolean sabotaging(Check check) {
        return sabotage.equals(Optional.of(check));
    }

    /** What was done so far, and the readings. */
    String report() {
        int broken = changes.entrySet().stream()
                .filter(kind -> kind.getKey().startsWith("broken"))
                .mapToInt(Map.Entry::getValue)
                .sum();
        StringBuilder text = new StringBuilder(made + " changes, of which " + broken + " broken:\n");
        changes.forEach((kind, count) -> text.append(String.format(Locale.ROOT, "%7d %s%n", count, kind)));
        text.append(kills.values().stream().mapToInt(count -> count).sum()).append(" kills, during:\n");
        kills.forEach((kind, count) -> text.append(String.format(Locale.ROOT, "%7d %s%n", count, kind)));
        return text + "Mods held back after a kill while they were loading: " + referee.heldBack() + "\n\n" + readings;
    }
}
