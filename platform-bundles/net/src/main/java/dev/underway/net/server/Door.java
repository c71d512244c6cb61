package dev.underway.net.server;

import dev.underway.api.command.Permission;
import dev.underway.api.net.Edition;
import dev.underway.api.net.Ending;
import dev.underway.api.net.ServerSettings;
import dev.underway.net.session.Errands;
import dev.underway.net.session.Plain;
import dev.underway.net.wire.Message;
import dev.underway.net.wire.Wire;
import dev.underway.shared.hash.Sha256;
import java.net.InetAddress;
import java.text.Normalizer;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Decides who gets a place. Signatures and passwords are checked on a thread of their own. */
final class Door {
    static final Duration GREETING = Duration.ofSeconds(10);

    private static final int WAITING_BEYOND_CAPACITY = 64;
    private static final int WAITING_PER_ADDRESS = 16;
    private static final int SHORTEST_SECRET = 32;
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{Nd}][\\p{L}\\p{M}\\p{Nd}]{2,24}");
    private static final Set<String> RESERVED = Set.of("console", "server");

    final Register register;
    private final Host host;
    private final Errands checks = new Errands("underway-net-door");
    private final Guesses guesses;
    private final Optional<Password> password;
    private final Optional<Password> adminPassword;
    private int numbers;

    /** The fingerprint of the player's key, or else why they are refused. */
    private record Checked(String key, Optional<Ending> refusal) {}

    Door(Host host) {
        this.host = host;
        register = new Register(host.services.platform().home().resolve("store/players.txt"), host.disk, host.log());
        guesses = new Guesses(host.settings.clock());
        password = host.settings.passwordHash().map(Password::new);
        adminPassword = host.settings.adminPasswordHash().map(Password::new);
    }

    static Optional<String> fingerprint(String secret) {
        return secret.length() < SHORTEST_SECRET ? Optional.empty() : Optional.of("secret-" + Sha256.hex(secret));
    }

    static Optional<String> fingerprint(byte[] publicKey) {
        return Optional.of("key-" + Sha256.hex(publicKey));
    }

    /** Bounds the connections that have no place yet. */
    void knock(Seat seat) {
        List<Seat> waiting =
                host.seats().stream().filter(other -> !other.hasPlace()).toList();
        if (!seat.local()
                && (waiting.size() > host.settings.capacity() + WAITING_BEYOND_CAPACITY
                        || (!seat.address.isLoopbackAddress()
                                && waiting.stream()
                                                .filter(other -> other.address.equals(seat.address))
                                                .count()
                                        > WAITING_PER_ADDRESS))) {
            seat.end(Ending.Cause.LIMIT, "Too many are joining at once. Try again in a moment.");
        }
    }

    /** The first step: the policy and the versions. */
    boolean greets(Seat seat, Message.Hello hello) {
        if (hello.protocol() != Wire.PROTOCOL) {
            seat.end(
                    Ending.Cause.VERSION,
                    "The server speaks protocol " + Wire.PROTOCOL + ", and this game speaks " + hello.protocol()
                            + ". Update the older of the two.");
        } else if (isOpen(seat) && !playsWith(hello)) {
            seat.end(
                    Ending.Cause.VERSION,
                    "The server runs " + host.game.game() + " " + host.game.version() + ", and this is "
                            + Plain.line(hello.game() + " " + hello.version(), 100) + ". Join with " + host.game.game()
                            + " " + host.game.series() + ".");
        }
        return seat.stage != Seat.Stage.GONE;
    }

    /** The second step. The key is asked for off the game thread, and is empty if it proves nothing. */
    void reserve(Seat seat, String asked, String guess, Supplier<Optional<String>> key) {
        String name = Normalizer.normalize(asked, Normalizer.Form.NFC);
        if (!isOpen(seat)) {
            return;
        }
        if (!NAME.matcher(name).matches()) {
            seat.end(Ending.Cause.NAME, "A name has 3 to 25 letters and digits, and nothing else. Choose another.");
            return;
        }
        seat.stage = Seat.Stage.CHECKING;
        checks.run(() -> check(seat.address, guess, key), checked -> {
            if (seat.stage == Seat.Stage.CHECKING) {
                checked.refusal()
                        .or(() -> seat(seat, name, checked.key()))
                        .ifPresent(refusal -> seat.end(refusal.cause(), refusal.text()));
            }
        });
    }

    void admitLocal(Seat seat, String name) {
        holder(name)
                .ifPresent(other ->
                        other.end(Ending.Cause.NAME, "That is the name of the player at the server. Choose another."));
        seat.admit(new Register.Entry(name, name, "", Permission.PLAYER), ++numbers);
    }

    /** Makes a player an admin until they leave, if the password is right. */
    void login(Seat seat, String guess) {
        if (adminPassword.isEmpty()) {
            seat.tell("This server has no admin password.");
            return;
        }
        checks.run(() -> guesses.refusal(seat.address, adminPassword.get(), guess), refusal -> {
            seat.admin |= refusal.isEmpty();
            host.announce(seat);
            host.log().info(seat.name() + (refusal.isEmpty() ? " is an admin now." : " was refused as an admin."));
            seat.tell(refusal.map(Ending::text).orElse("You are an admin until you leave."));
        });
    }

    void finish() {
        checks.finish();
    }

    void close() {
        checks.close();
    }

    private boolean isOpen(Seat seat) {
        if (host.settings.policy() == ServerSettings.Policy.CLOSED) {
            seat.end(Ending.Cause.POLICY, "This server takes no players. Ask its operator.");
        }
        return seat.stage != Seat.Stage.GONE;
    }

    private boolean playsWith(Message.Hello hello) {
        try {
            return host.game.playsWith(new Edition(hello.game(), hello.version()));
        } catch (IllegalArgumentException noEdition) {
            return false;
        }
    }

    private Checked check(InetAddress from, String guess, Supplier<Optional<String>> key) {
        Optional<Ending> refusal = password.flatMap(right -> guess.isEmpty()
                ? refusal(Ending.Cause.PASSWORD, "This server needs a password.")
                : guesses.refusal(from, right, guess));
        return refusal.isPresent()
                ? new Checked("", refusal)
                : key.get()
                        .map(print -> new Checked(print, Optional.empty()))
                        .orElse(new Checked("", refusal(Ending.Cause.PROTOCOL, "The player's key proves nothing.")));
    }

    /** Gives the place, or says why not. */
    private Optional<Ending> seat(Seat seat, String name, String key) {
        Optional<Seat> holder = holder(name);
        Optional<Register.Entry> known = holder.map(other -> other.entry).or(() -> register.find(name));
        if (RESERVED.contains(Register.keyOf(name))
                || known.filter(entry -> !entry.key().equals(key) && !entry.released())
                        .isPresent()) {
            return refusal(
                    Ending.Cause.NAME,
                    "The name " + name
                            + " belongs to another player here. Choose another, or if it is yours, ask an admin to release it.");
        } else if (known.isEmpty() && (host.settings.policy() == ServerSettings.Policy.KNOWN || register.isFull())) {
            return refusal(
                    Ending.Cause.POLICY, "This server takes only those who have played here before. Ask its operator.");
        } else if (holder.isEmpty()
                && host.seats().stream()
                                .filter(other -> other.hasPlace() && !other.local())
                                .count()
                        >= host.settings.capacity()) {
            return refusal(
                    Ending.Cause.FULL,
                    "The server is full, with " + host.settings.capacity() + " of " + host.settings.capacity()
                            + " places taken. Try again later.");
        }
        holder.ifPresent(other -> other.end(Ending.Cause.REPLACED, "You have joined from somewhere else."));
        seat.admit(
                known.map(entry -> entry.withKey(key))
                        .orElseGet(
                                () -> new Register.Entry(UUID.randomUUID().toString(), name, key, Permission.PLAYER)),
                ++numbers);
        return Optional.empty();
    }

    Optional<Seat> holder(String name) {
        String key = Register.keyOf(name);
        return host.seats().stream()
                .filter(other ->
                        other.hasPlace() && Register.keyOf(other.name()).equals(key))
                .findFirst();
    }

    private static Optional<Ending> refusal(Ending.Cause cause, String text) {
        return Optional.of(new Ending(cause, text));
    }
}
