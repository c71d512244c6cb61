package dev.underway.ssh;

import dev.underway.api.Log;
import dev.underway.shared.text.Decoded;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.PublicKey;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.sshd.common.AttributeRepository.AttributeKey;
import org.apache.sshd.common.config.keys.AuthorizedKeyEntry;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.config.keys.PublicKeyEntryResolver;
import org.apache.sshd.server.auth.pubkey.PublickeyAuthenticator;
import org.apache.sshd.server.session.ServerSession;

/** Lets in the keys of a file in OpenSSH's format. It is read at each attempt, and one bad line locks nobody else out. */
final class AuthorizedKeys implements PublickeyAuthenticator {
    /** The fingerprint of the key that a session logged in with. */
    static final AttributeKey<String> USED = new AttributeKey<>();

    private static final int MAX_BYTES = 1024 * 1024;

    private final Path file;
    private final Log log;
    private final Set<String> warned = ConcurrentHashMap.newKeySet();

    AuthorizedKeys(Path file, Log log) {
        this.file = file;
        this.log = log;
    }

    @Override
    public boolean authenticate(String user, PublicKey offered, ServerSession session) {
        List<String> lines = lines();
        boolean listed = false;
        for (int index = 0; index < lines.size(); index++) {
            listed |= keyOn(lines.get(index), index + 1)
                    .filter(key -> KeyUtils.compareKeys(key, offered))
                    .isPresent();
        }
        if (listed) {
            session.setAttribute(USED, KeyUtils.getFingerPrint(offered));
        }
        return listed;
    }

    private Optional<PublicKey> keyOn(String line, int number) {
        try {
            AuthorizedKeyEntry entry = AuthorizedKeyEntry.parseAuthorizedKeyEntry(
                    line.replaceAll("\\h", " ").strip());
            if (entry != null && !entry.getLoginOptions().isEmpty()) {
                warn(
                        file + ":" + number
                                + " is passed over, because its restrictions cannot be enforced here. Remove them from before the key.");
            } else if (entry != null) {
                return Optional.of(entry.resolvePublicKey(null, PublicKeyEntryResolver.FAILING));
            }
        } catch (IOException | GeneralSecurityException | RuntimeException unreadable) {
            warn(file + ":" + number + " is not a public key. Copy the one line of a .pub file there.");
        }
        return Optional.empty();
    }

    private List<String> lines() {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            if (bytes.length <= MAX_BYTES) {
                return Decoded.of(bytes).text().lines().toList();
            }
            warn(file + " is larger than 1 MB, so nobody can log in.");
        } catch (IOException failure) {
            warn("Nobody can log in, because " + file + " cannot be read. Put a public key there.");
        }
        return List.of();
    }

    private void warn(String message) {
        if (warned.add(message)) {
            log.warn(message);
        }
    }
}
