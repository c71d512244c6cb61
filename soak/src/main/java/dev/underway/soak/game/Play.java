package dev.underway.soak.game;

import dev.underway.api.Id;
import dev.underway.api.content.Extension;
import dev.underway.api.content.ExtensionPoint;
import dev.underway.api.entity.Entity;
import dev.underway.api.host.Platform;
import dev.underway.soak.api.Account;
import dev.underway.soak.api.Deposit;
import dev.underway.soak.api.Provocation;
import dev.underway.soak.api.Rules;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.WeakHashMap;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** The game's update: it gives the mods something to keep, and checks all that they keep on every tick. Game thread. */
final class Play {
    private final Platform platform;
    private final ExtensionPoint<Account> accounts;
    private final Map<String, String> dependencies;
    private final Random random;
    private final Set<ClassLoader> loaders = Collections.newSetFromMap(new WeakHashMap<>());
    private Books books = new Books();
    private long ticks;
    private @Nullable Ambush ambush;
    private boolean faulting;

    private record Ambush(String version, Provocation provocation, int times) {}

    Play(Platform platform, Map<String, String> dependencies, long seed) {
        this.platform = platform;
        this.dependencies = dependencies;
        accounts = platform.extensionPoint(Account.class);
        random = new Random(seed);
        populate();
    }

    void update() {
        ticks++;
        if (faulting) {
            return;
        }
        Map<String, String> versions = check();
        Ambush due = ambush;
        if (due != null && due.version().equals(versions.get(due.provocation().mod()))) {
            // What is deposited between a commit and its rollback is rightly lost, so nothing is until calm().
            faulting = true;
            for (int count = 0; count < due.times(); count++) {
                platform.game().publish(due.provocation());
            }
            return;
        }
        if (random.nextInt(50) == 0) {
            platform.entities().all().get(0).remove();
            books.replaceOldestEntity();
            populate();
        }
        int entity = random.nextInt(Books.ENTITIES);
        long amount = random.nextLong(1, 1_000);
        platform.game().publish(new Deposit(platform.entities().all().get(entity), amount));
        versions.keySet().forEach(mod -> books.deposit(mod, entity, amount));
    }

    private void populate() {
        while (platform.entities().all().size() < Books.ENTITIES) {
            platform.entities().adopt(Id.of("game:fish"), null);
        }
    }

    /** Returns the version of each running mod. */
    private Map<String, String> check() {
        List<Entity> entities = platform.entities().all();
        Map<String, String> versions = new TreeMap<>();
        long surcharges = 0;
        for (Extension<Account> account : accounts.all()) {
            if (versions.put(account.mod(), account.call(Account::version, "silent")) != null) {
                throw Check.MODS.breach("A tick saw two versions of " + account.mod());
            }
            books.compare(account.mod(), account.call(Play::balances, entities, new long[0]));
            surcharges += account.call(Account::surcharge, 0L);
            account.run(content -> loaders.add(content.getClass().getClassLoader()));
        }
        for (Extension<Account> account : accounts.all()) {
            String needed = dependencies.get(account.mod());
            String wired = account.call(Account::wiredTo, "silent");
            if (needed != null && !wired.equals(versions.get(needed))) {
                throw Check.MODS.breach(account.mod() + " is wired to " + needed + " " + wired + " among " + versions);
            }
        }
        if (Rules.toll(0) != surcharges) {
            throw Check.MODS.breach("The patches add " + Rules.toll(0) + ", not " + surcharges + ", among " + versions);
        }
        return versions;
    }

    private static long[] balances(Account account, List<Entity> entities) {
        return LongStream.concat(
                        LongStream.of(account.balance()), entities.stream().mapToLong(account::balance))
                .toArray();
    }

    /** Provokes a mod on the first tick that sees this version of it. */
    void ambush(String version, Provocation provocation, int times) {
        ambush = new Ambush(version, provocation, times);
    }

    void calm() {
        ambush = null;
        faulting = false;
    }

    /** Asks a running mod. */
    <T> Optional<T> ask(String mod, Function<Account, T> question) {
        return accounts.all().stream()
                .filter(account -> account.mod().equals(mod))
                .findFirst()
                .flatMap(account -> account.call(question.andThen(Optional::of), Optional.<T>empty()));
    }

    Books books() {
        return books;
    }

    void books(Books loaded) {
        books = loaded;
    }

    long ticks() {
        return ticks;
    }

    /** How many class loaders of mods that this game has met are still in memory, beside those of the running ones. */
    int retiredLoaders() {
        // Its size() would count those that are collected and not yet queued.
        return new ArrayList<>(loaders).size() - accounts.all().size();
    }
}
