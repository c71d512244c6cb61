package dev.underway.ssh;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import org.apache.sshd.common.config.keys.writer.openssh.OpenSSHKeyPairResourceWriter;
import org.apache.sshd.common.keyprovider.FileKeyPairProvider;
import org.apache.sshd.common.keyprovider.KeyPairProvider;

/** The key by which clients know this server again. It is made once, in OpenSSH's format. */
final class HostKey {
    private HostKey() {}

    static KeyPairProvider at(Path file) throws IOException {
        try {
            if (!Files.exists(file)) {
                create(file);
            }
            for (KeyPair key : new FileKeyPairProvider(file).loadKeys(null)) {
                return KeyPairProvider.wrap(key);
            }
            throw new GeneralSecurityException("It holds no key.");
        } catch (GeneralSecurityException | RuntimeException failure) {
            throw new IllegalStateException(
                    "The remote shell's key " + file + " cannot be used.\n  " + failure.getMessage()
                            + "\n  Delete the file to have a new key made.",
                    failure);
        }
    }

    private static void create(Path file) throws IOException, GeneralSecurityException {
        KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
        generator.initialize(256);
        // A temporary file can be read by its owner alone.
        Path temporary = Files.createTempFile(file.resolveSibling(""), ".ssh", ".tmp");
        try (OutputStream out = Files.newOutputStream(temporary)) {
            OpenSSHKeyPairResourceWriter.INSTANCE.writePrivateKey(generator.generateKeyPair(), "underway", null, out);
        }
        Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
    }
}
