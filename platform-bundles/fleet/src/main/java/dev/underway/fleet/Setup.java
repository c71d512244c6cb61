package dev.underway.fleet;

import dev.underway.shared.net.Endpoint;
import dev.underway.shared.text.Decoded;
import dev.underway.shared.text.Nearest;
import java.io.IOException;
import java.io.StringReader;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * The folder {@code config/fleet}, and its {@code fleet.properties}.
 *
 * @param members where to look for the others
 * @param slack what a tick may take beyond twice its earlier time
 * @param patience how long one wave may take
 * @param silence after how long without a word a server counts as gone
 */
record Setup(
        Path folder,
        String name,
        InetSocketAddress listen,
        List<String> members,
        String password,
        int watchTicks,
        Duration slack,
        Duration patience,
        Duration silence) {
    static final String PASSWORD = "UNDERWAY_FLEET_PASSWORD";

    private static final Set<String> KEYS = Set.of(
            "format",
            "name",
            "listen",
            "members",
            "password",
            "watch-ticks",
            "tick-slack-ms",
            "wave-seconds",
            "silence-seconds");

    /** Throws {@link IllegalStateException} with a message for the user. */
    static Setup read(Path folder) {
        Path file = folder.resolve("fleet.properties");
        try {
            Properties values = new Properties();
            values.load(new StringReader(Decoded.of(Files.readAllBytes(file)).text()));
            return of(folder, values);
        } catch (UnknownHostException unknown) {
            throw new IllegalStateException(
                    file + " cannot be used.\n  The address in listen is not known: " + unknown.getMessage(), unknown);
        } catch (IOException failure) {
            throw new IllegalStateException(
                    file + " cannot be read (" + failure + ").\n  Write it, or remove its folder to run alone.",
                    failure);
        } catch (IllegalArgumentException wrong) {
            throw new IllegalStateException(file + " cannot be used.\n  " + wrong.getMessage(), wrong);
        }
    }

    private static Setup of(Path folder, Properties values) throws UnknownHostException {
        String format = values.getProperty("format", "1").strip();
        require(
                format.equals("1"),
                "It is in format " + format + ", and this Underway reads format 1. Update the game.");
        for (String key : new TreeSet<>(values.stringPropertyNames())) {
            require(
                    KEYS.contains(key),
                    "There is no setting " + key + ". " + Nearest.hint(key, KEYS)
                            + "See the manual's page on the fleet.");
        }
        InetSocketAddress listen = Endpoint.parse(values.getProperty("listen", "7800"));
        require(
                !listen.getAddress().isAnyLocalAddress() && listen.getPort() != 0,
                "Give listen the one address and port at which the other servers reach this one.");
        String name = Normalizer.normalize(
                        values.getProperty("name", listen.getHostString() + ":" + listen.getPort()),
                        Normalizer.Form.NFKC)
                .strip();
        require(
                name.matches("[\\p{L}\\p{N}_.:%-]{1,100}"),
                "Give name up to 100 letters, digits and - _ . : and no space.");
        List<String> members = Pattern.compile("[,;\\s]+")
                .splitAsStream(values.getProperty("members", ""))
                .filter(word -> !word.isEmpty())
                .distinct()
                .toList();
        require(!members.isEmpty(), "List the servers: members = ADDRESS:PORT, ADDRESS:PORT");
        members.forEach(
                member -> require(Endpoint.isSpelled(member), "'" + member + "' in members is not ADDRESS:PORT."));
        String password = Objects.requireNonNullElse(
                System.getenv(PASSWORD), values.getProperty("password", "").strip());
        require(!password.isEmpty(), "Give the keystores' password in " + PASSWORD + ", or as password.");
        return new Setup(
                folder,
                name,
                listen,
                members,
                password,
                number(values, "watch-ticks", 600),
                Duration.ofMillis(number(values, "tick-slack-ms", 2)),
                Duration.ofSeconds(number(values, "wave-seconds", 300)),
                Duration.ofSeconds(number(values, "silence-seconds", 20)));
    }

    private static int number(Properties values, String key, int usual) {
        String text = values.getProperty(key, Integer.toString(usual)).strip();
        require(
                text.matches("[1-9][0-9]{0,6}"),
                "'" + text + "' is no value for " + key + ". Write a whole number above 0, such as " + usual + ".");
        return Integer.parseInt(text);
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException(otherwise);
        }
    }

    /** The password stays out of every log. */
    @Override
    public String toString() {
        return name + " at " + listen;
    }
}
