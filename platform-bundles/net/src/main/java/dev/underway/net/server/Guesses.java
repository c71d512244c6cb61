package dev.underway.net.server;

import dev.underway.api.net.Ending;
import java.net.InetAddress;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/** Limits wrong passwords by the address that they come from. One thread. */
final class Guesses {
    private static final int PER_MINUTE = 5;

    /** One household has all the IPv6 addresses that share their first half. */
    private static final int SIGNIFICANT_BYTES = 8;

    private final Map<String, Deque<Long>> wrong = new HashMap<>();
    private final LongSupplier clock;

    Guesses(LongSupplier clock) {
        this.clock = clock;
    }

    /** Empty if the guess is right. Past the limit it is not looked at. */
    Optional<Ending> refusal(InetAddress from, Password password, String guess) {
        long now = clock.getAsLong();
        wrong.values().forEach(times -> times.removeIf(time -> now - time >= TimeUnit.MINUTES.toNanos(1)));
        wrong.values().removeIf(Deque::isEmpty);
        Deque<Long> times = wrong.computeIfAbsent(
                HexFormat.of().formatHex(Arrays.copyOf(from.getAddress(), SIGNIFICANT_BYTES)),
                key -> new ArrayDeque<>());
        if (times.size() >= PER_MINUTE) {
            return Optional.of(new Ending(
                    Ending.Cause.LIMIT,
                    "There were " + PER_MINUTE + " wrong passwords from your address. Wait a minute."));
        } else if (password.matches(guess)) {
            return Optional.empty();
        }
        times.add(now);
        return Optional.of(new Ending(Ending.Cause.PASSWORD, "The password is wrong."));
    }
}
