package dev.underway.soak.game;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What each mod's state must be, kept without the platform: its total, then a sum for each entity, oldest first. */
final class Books {
    static final int ENTITIES = 24;
    private final Map<String, long[]> accounts = new TreeMap<>();

    static Books parse(String text) {
        Books books = new Books();
        Pattern.compile("([^;:]+):([^;]+)")
                .matcher(text)
                .results()
                .forEach(match -> books.accounts.put(
                        match.group(1),
                        Pattern.compile(",")
                                .splitAsStream(match.group(2))
                                .mapToLong(Long::parseLong)
                                .toArray()));
        return books;
    }

    void deposit(String mod, int entity, long amount) {
        account(mod)[0] += amount;
        account(mod)[1 + entity] += amount;
    }

    /** The oldest entity has gone, from absent mods too, and a new one has come. */
    void replaceOldestEntity() {
        for (long[] sums : accounts.values()) {
            System.arraycopy(sums, 2, sums, 1, ENTITIES - 1);
            sums[ENTITIES] = 0;
        }
    }

    void compare(String mod, long[] seen) {
        if (!Arrays.equals(seen, account(mod))) {
            throw Check.STATE.breach(
                    mod + " holds " + Arrays.toString(seen) + " and was given " + Arrays.toString(account(mod)));
        }
    }

    private long[] account(String mod) {
        return accounts.computeIfAbsent(mod, unused -> new long[1 + ENTITIES]);
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(";");
        accounts.forEach((mod, sums) -> text.append(mod)
                .append(':')
                .append(Arrays.stream(sums).mapToObj(Long::toString).collect(Collectors.joining(",")))
                .append(';'));
        return text.toString();
    }
}
