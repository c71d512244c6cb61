package dev.underway.net.peer;

import dev.underway.net.wire.Proof;
import dev.underway.shared.file.AtomicFiles;
import dev.underway.shared.file.Heading;
import dev.underway.shared.text.Decoded;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.spec.PKCS8EncodedKeySpec;
import java.security.spec.X509EncodedKeySpec;
import java.util.Base64;
import java.util.List;

/** The key that proves a player's names, on every server. It is made on first use, and only its owner may read it. */
final class PlayerKey {
    private static final Heading HEAD = new Heading("underway-player-key", 1);

    private PlayerKey() {}

    static KeyPair in(Path file) {
        HEAD.refuseNewer(file);
        try {
            return Files.exists(file) ? read(file) : create(file);
        } catch (IOException | GeneralSecurityException | IllegalArgumentException failure) {
            throw new IllegalStateException(
                    "The player's key in " + file + " cannot be used.\n  " + failure.getMessage()
                            + "\n  Restore it from a backup. Deleting it makes a new one, to which servers will not give your old names.",
                    failure);
        }
    }

    private static KeyPair read(Path file) throws IOException, GeneralSecurityException {
        List<String> lines = Decoded.of(Files.readAllBytes(file))
                .text()
                .lines()
                .map(String::strip)
                .toList();
        if (lines.size() < 3 || !lines.get(0).equals(HEAD.toString())) {
            throw new IOException("It is cut short, or does not begin with '" + HEAD + "'.");
        }
        KeyFactory keys = KeyFactory.getInstance(Proof.ALGORITHM);
        return new KeyPair(
                keys.generatePublic(new X509EncodedKeySpec(Base64.getDecoder().decode(lines.get(1)))),
                keys.generatePrivate(new PKCS8EncodedKeySpec(Base64.getDecoder().decode(lines.get(2)))));
    }

    private static KeyPair create(Path file) throws IOException, GeneralSecurityException {
        KeyPair key = KeyPairGenerator.getInstance(Proof.ALGORITHM).generateKeyPair();
        Base64.Encoder text = Base64.getEncoder();
        // On a system with permissions, a temporary file is its owner's alone from the start.
        Path temporary = Files.createTempFile(file.resolveSibling(""), ".player", ".tmp");
        try {
            Files.writeString(
                    temporary,
                    HEAD + "\n" + text.encodeToString(key.getPublic().getEncoded()) + "\n"
                            + text.encodeToString(key.getPrivate().getEncoded()) + "\n");
            AtomicFiles.sync(temporary);
            AtomicFiles.replace(temporary, file);
        } finally {
            AtomicFiles.discard(temporary);
        }
        return key;
    }
}
