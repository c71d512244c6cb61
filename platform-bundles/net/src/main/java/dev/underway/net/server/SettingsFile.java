package dev.underway.net.server;

import dev.underway.api.net.ServerSettings;
import dev.underway.shared.file.AtomicFiles;
import dev.underway.shared.text.Nearest;
import dev.underway.shared.tls.Pem;
import dev.underway.shared.yaml.Document;
import dev.underway.shared.yaml.Entry;
import dev.underway.shared.yaml.Setting;
import dev.underway.shared.yaml.Unreadable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Reads a server's settings. Anything wrong stops the server, since a setting that is passed over could leave it open. */
public final class SettingsFile {

    private static final String CERTIFICATE = "tls-certificate";
    private static final String KEY = "tls-key";

    private static final Map<String, BiFunction<ServerSettings, String, ServerSettings>> KEYS = Map.ofEntries(
            Map.entry("_format", (settings, text) -> settings),
            Map.entry("policy", (settings, text) -> settings.policy(policy(text))),
            Map.entry("capacity", (settings, text) -> settings.capacity(whole(text))),
            Map.entry("password", (settings, text) -> settings.passwordHash(hash(text))),
            Map.entry("admin-password", (settings, text) -> settings.adminPasswordHash(hash(text))),
            Map.entry("local-player", (settings, text) -> settings.localPlayer(flag(text))),
            Map.entry("local-admin", (settings, text) -> settings.localAdmin(flag(text))),
            Map.entry("sync-timeout", (settings, text) -> settings.syncTimeout(Duration.ofSeconds(whole(text)))),
            Map.entry("swap-timeout", (settings, text) -> settings.swapTimeout(Duration.ofSeconds(whole(text)))),
            Map.entry("peer-port", (settings, text) -> settings.peerPort(whole(text))),
            Map.entry("host-name", ServerSettings::hostName),
            Map.entry(CERTIFICATE, (settings, text) -> settings),
            Map.entry(KEY, (settings, text) -> settings));

    private SettingsFile() {}

    public static ServerSettings read(Path file) {
        if (Files.notExists(file)) {
            return ServerSettings.DEFAULT;
        }
        try {
            Document document = Document.of(Document.bytesOf(file));
            ServerSettings settings = ServerSettings.DEFAULT;
            for (Map.Entry<String, Entry> entry : document.entries().entrySet()) {
                settings = apply(settings, entry.getKey(), entry.getValue());
            }
            settings = withTls(settings, document, file);
            hidePasswords(document, settings, file);
            return settings;
        } catch (Unreadable unreadable) {
            throw new IllegalStateException(
                    "The server's settings cannot be used.\n  " + unreadable.in(file.toString()), unreadable);
        } catch (IOException failure) {
            throw new IllegalStateException(
                    "The server's settings in " + file
                            + " cannot be read, or a password in them cannot be replaced by its hash.\n  " + failure,
                    failure);
        }
    }

    private static ServerSettings apply(ServerSettings settings, String key, Entry entry) throws Unreadable {
        BiFunction<ServerSettings, String, ServerSettings> setter = KEYS.get(key);
        if (setter == null) {
            // The key is not quoted: a password with a colon in it and no key before it reads as one.
            throw new Unreadable(
                    entry.line(), ("There is no such setting. " + Nearest.hint(key, KEYS.keySet())).strip());
        }
        try {
            return setter.apply(settings, entry.scalar());
        } catch (IllegalArgumentException wrong) {
            throw new Unreadable(entry.line(), key + " is wrong. " + wrong.getMessage());
        }
    }

    private static ServerSettings withTls(ServerSettings settings, Document document, Path file) throws Unreadable {
        Entry certificate = document.entries().get(CERTIFICATE);
        Entry key = document.entries().get(KEY);
        if (certificate == null && key == null) {
            return settings;
        } else if (certificate == null || key == null) {
            throw new Unreadable(0, "TLS needs both " + CERTIFICATE + " and " + KEY + ".");
        }
        try {
            return settings.tls(
                    Pem.serving(file.resolveSibling(certificate.scalar()), file.resolveSibling(key.scalar())));
        } catch (IllegalStateException | IllegalArgumentException unusable) {
            throw new Unreadable(certificate.line(), String.valueOf(unusable.getMessage()));
        }
    }

    private static void hidePasswords(Document document, ServerSettings settings, Path file)
            throws Unreadable, IOException {
        List<Setting> hashes = new ArrayList<>();
        settings.passwordHash().ifPresent(hash -> hashes.add(new Setting("password", hash, false, "")));
        settings.adminPasswordHash().ifPresent(hash -> hashes.add(new Setting("admin-password", hash, false, "")));
        String hidden = document.with(hashes).text();
        if (!hidden.equals(document.text())) {
            AtomicFiles.write(file.toRealPath(), hidden);
        }
    }

    private static String hash(String text) {
        if (text.isEmpty()) {
            // YAML reads one that begins with # or ! or & as nothing, and the server would then be open to all.
            throw new IllegalArgumentException("It is empty. Put the password in quotes, or delete the line.");
        }
        String hash = text.startsWith(Password.PREFIX) ? text : Password.hash(text);
        var unused = new Password(hash);
        return hash;
    }

    private static ServerSettings.Policy policy(String text) {
        return Stream.of(ServerSettings.Policy.values())
                .filter(policy -> policy.name().equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("Write open, known or closed."));
    }

    private static int whole(String text) {
        if (!text.matches("[0-9]{1,9}")) {
            throw new IllegalArgumentException("Write a whole number.");
        }
        return Integer.parseInt(text);
    }

    private static boolean flag(String text) {
        if (!text.matches("(?i)true|false")) {
            throw new IllegalArgumentException("Write true or false.");
        }
        return Boolean.parseBoolean(text);
    }
}
