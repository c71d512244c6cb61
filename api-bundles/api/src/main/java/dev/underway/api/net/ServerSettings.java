package dev.underway.api.net;

import dev.underway.api.Internal;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import javax.net.ssl.SSLContext;

/** How a server is set up. Immutable: each setter returns a changed copy. */
public final class ServerSettings implements Cloneable {
    public static final ServerSettings DEFAULT = new ServerSettings();

    /** Who may join. */
    public enum Policy {
        OPEN,
        /** Those who have played here before. */
        KNOWN,
        /** Only the player at the server's own machine. */
        CLOSED
    }

    private Policy policy = Policy.OPEN;
    private int capacity = 100;
    private Optional<String> passwordHash = Optional.empty();
    private Optional<String> adminPasswordHash = Optional.empty();
    private boolean localPlayer = true;
    private boolean localAdmin;
    private Duration syncTimeout = Duration.ofMinutes(2);
    private Duration swapTimeout = Duration.ofSeconds(10);
    private OptionalInt peerPort = OptionalInt.empty();
    private Optional<String> hostName = Optional.empty();
    private Optional<SSLContext> tls = Optional.empty();
    private LongSupplier clock = System::nanoTime;

    private ServerSettings() {}

    public ServerSettings policy(Policy value) {
        return with(copy -> copy.policy = value);
    }

    public Policy policy() {
        return policy;
    }

    /** How many may play or be joining, from 1 to 1,000. The default is 100. */
    public ServerSettings capacity(int value) {
        if (value < 1 || value > 1_000) {
            throw new IllegalArgumentException("Write a number from 1 to 1000.");
        }
        return with(copy -> copy.capacity = value);
    }

    public int capacity() {
        return capacity;
    }

    /** The password for joining, as {@link Network#settings} writes it. The default is none. */
    public ServerSettings passwordHash(String value) {
        return with(copy -> copy.passwordHash = Optional.of(value));
    }

    public Optional<String> passwordHash() {
        return passwordHash;
    }

    /** The password that makes a player an admin. By default there is none that does. */
    public ServerSettings adminPasswordHash(String value) {
        return with(copy -> copy.adminPasswordHash = Optional.of(value));
    }

    public Optional<String> adminPasswordHash() {
        return adminPasswordHash;
    }

    /** Whether the game is to have a player at the server's own machine. The default is yes. */
    public ServerSettings localPlayer(boolean value) {
        return with(copy -> copy.localPlayer = value);
    }

    public boolean localPlayer() {
        return localPlayer;
    }

    /** Whether all who connect from the server's own machine are admins. The default is no. */
    public ServerSettings localAdmin(boolean value) {
        return with(copy -> copy.localAdmin = value);
    }

    public boolean localAdmin() {
        return localAdmin;
    }

    /** How long a player may take from having a place to playing. The default is 120 seconds. */
    public ServerSettings syncTimeout(Duration value) {
        return with(copy -> copy.syncTimeout = sound(value));
    }

    public Duration syncTimeout() {
        return syncTimeout;
    }

    /** How long a change of mods waits for the peers. The default is 10 seconds. */
    public ServerSettings swapTimeout(Duration value) {
        return with(copy -> copy.swapTimeout = sound(value));
    }

    public Duration swapTimeout() {
        return swapTimeout;
    }

    /** The port on which the game is to listen for peers. By default the game chooses. */
    public ServerSettings peerPort(int value) {
        if (value < 0 || value > 65_535) {
            throw new IllegalArgumentException("Write a number from 0 to 65535.");
        }
        return with(copy -> copy.peerPort = OptionalInt.of(value));
    }

    public OptionalInt peerPort() {
        return peerPort;
    }

    /** The name by which browsers reach the game's page, beside its addresses. */
    public ServerSettings hostName(String value) {
        if (!value.matches("[A-Za-z0-9.-]{1,253}")) {
            throw new IllegalArgumentException("Write a name such as play.example.com, with no port.");
        }
        return with(copy -> copy.hostName = Optional.of(value));
    }

    public Optional<String> hostName() {
        return hostName;
    }

    /** The certificate and key with which the game is to listen. The default is no TLS. */
    public ServerSettings tls(SSLContext value) {
        return with(copy -> copy.tls = Optional.of(value));
    }

    public Optional<SSLContext> tls() {
        return tls;
    }

    /** The nanoseconds by which time-outs and rates are measured, for a test to move. It is read on any thread. */
    @Internal
    public ServerSettings clock(LongSupplier value) {
        return with(copy -> copy.clock = value);
    }

    @Internal
    public LongSupplier clock() {
        return clock;
    }

    private static Duration sound(Duration timeout) {
        if (timeout.toSeconds() < 1 || timeout.toSeconds() > 3_600) {
            throw new IllegalArgumentException("Write a number of seconds from 1 to 3600.");
        }
        return timeout;
    }

    private ServerSettings with(Consumer<ServerSettings> change) {
        try {
            ServerSettings copy = (ServerSettings) super.clone();
            change.accept(copy);
            return copy;
        } catch (CloneNotSupportedException impossible) {
            throw new AssertionError(impossible);
        }
    }
}
