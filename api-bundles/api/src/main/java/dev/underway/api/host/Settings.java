package dev.underway.api.host;

import dev.underway.api.Ticks;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** How a platform is set up. Immutable: each setter returns a changed copy. */
public final class Settings {
    private static final String NAME = "\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*";
    private static final Pattern ALLOWANCE = Pattern.compile("!?(" + NAME + "\\.)*(" + NAME + "|\\*)");

    private final Path home;
    private long seed;
    private Ticks probation = Ticks.of(120);
    private int faultLimit = 3;
    private Duration startTimeout = Duration.ofSeconds(10);
    private Duration hookTimeout = Duration.ofSeconds(2);
    private List<Path> shippedMods = List.of();
    private Consumer<String> console = line -> {};

    private List<Path> modFolders = List.of();
    private boolean watch = true;
    private Optional<List<String>> only = Optional.empty();
    private Optional<String> profile = Optional.empty();
    private Optional<List<String>> allowedPackages = Optional.empty();

    private Settings(Path home) {
        this.home = home;
    }

    public static Settings at(Path home) {
        return new Settings(home.toAbsolutePath());
    }

    public Path home() {
        return home;
    }

    /** The seed of every random stream. The default is 0. */
    public Settings seed(long value) {
        return with(copy -> copy.seed = value);
    }

    public long seed() {
        return seed;
    }

    /** How long after a swap a single fault takes it back. The default is 120 ticks. */
    public Settings probation(Ticks value) {
        return with(copy -> copy.probation = value);
    }

    public Ticks probation() {
        return probation;
    }

    /** How many faults within 600 ticks suspend a mod. The default is 3. */
    public Settings faultLimit(int value) {
        if (value < 1) {
            throw new IllegalArgumentException("The fault limit must be at least 1, and is " + value + ".");
        }
        return with(copy -> copy.faultLimit = value);
    }

    public int faultLimit() {
        return faultLimit;
    }

    /** How long a mod may take to activate, or to deactivate. The default is 10 seconds. */
    public Settings startTimeout(Duration value) {
        return with(copy -> copy.startTimeout = positive("start", value));
    }

    public Duration startTimeout() {
        return startTimeout;
    }

    /** How long one hook may hold the game thread before it is stopped. The default is 2 seconds. */
    public Settings hookTimeout(Duration value) {
        return with(copy -> copy.hookTimeout = positive("hook", value));
    }

    public Duration hookTimeout() {
        return hookTimeout;
    }

    /**
     * The jars of the mods that come with the game. Each is installed once, and follows the game's updates until the
     * user removes it or swaps in another version.
     */
    public Settings shippedMods(List<Path> value) {
        return with(copy -> copy.shippedMods = List.copyOf(value));
    }

    public List<Path> shippedMods() {
        return shippedMods;
    }

    /** Also gets the log, a line at a time, on the log's thread, without stack traces and the kernel's own results. */
    public Settings console(Consumer<String> value) {
        return with(copy -> copy.console = value);
    }

    public Consumer<String> console() {
        return console;
    }

    /** Folders to take mods from, beside {@code mods} in the home folder. */
    public Settings modFolders(List<Path> value) {
        return with(copy -> copy.modFolders = List.copyOf(value));
    }

    public List<Path> modFolders() {
        return modFolders;
    }

    /** Whether changes in the mods folders apply by themselves, and not only at start-up and on a rescan. The default is yes. */
    public Settings watch(boolean value) {
        return with(copy -> copy.watch = value);
    }

    public boolean watch() {
        return watch;
    }

    /** Starts only these mods, what they need and the base mod, for this run. With an empty list, no mod starts. */
    public Settings only(List<String> mods) {
        return with(copy -> copy.only = Optional.of(List.copyOf(mods)));
    }

    public Optional<List<String>> only() {
        return only;
    }

    /** Switches to this profile at start-up. */
    public Settings profile(String name) {
        return with(copy -> copy.profile = Optional.of(name));
    }

    public Optional<String> profile() {
        return profile;
    }

    /**
     * Refuses mods that use anything else of Java or of the game. An entry is a package, a package with those below it
     * ({@code java.util.*}), a class or a member, and a leading {@code !} forbids it. The most specific entry decides.
     * The default is to allow all. This is no sandbox.
     */
    public Settings allowedPackages(List<String> entries) {
        List<String> stripped = entries.stream().map(String::strip).toList();
        for (String entry : stripped) {
            if (!ALLOWANCE.matcher(entry).matches()) {
                throw new IllegalArgumentException("The allow-list's entry '" + entry + "' can match nothing. "
                        + "Give one name an entry, such as java.util, java.util.* or !java.lang.System.exit.");
            }
        }
        return with(copy -> copy.allowedPackages = Optional.of(stripped));
    }

    public Optional<List<String>> allowedPackages() {
        return allowedPackages;
    }

    private static Duration positive(String name, Duration timeout) {
        if (timeout.isNegative() || timeout.isZero()) {
            throw new IllegalArgumentException("The " + name + " timeout must be above zero, and is " + timeout + ".");
        }
        return timeout;
    }

    private Settings with(Consumer<Settings> change) {
        Settings copy = new Settings(home);
        copy.seed = seed;
        copy.probation = probation;
        copy.faultLimit = faultLimit;
        copy.startTimeout = startTimeout;
        copy.hookTimeout = hookTimeout;
        copy.shippedMods = shippedMods;
        copy.console = console;
        copy.modFolders = modFolders;
        copy.watch = watch;
        copy.only = only;
        copy.profile = profile;
        copy.allowedPackages = allowedPackages;
        change.accept(copy);
        return copy;
    }
}
