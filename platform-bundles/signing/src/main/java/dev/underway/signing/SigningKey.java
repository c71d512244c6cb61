package dev.underway.signing;

import dev.underway.internal.Signer;
import dev.underway.shared.file.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.NoSuchAlgorithmException;
import java.security.UnrecoverableKeyException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.zip.ZipFile;
import jdk.security.jarsigner.JarSigner;
import jdk.security.jarsigner.JarSignerException;

/** One private key from a keystore, as {@code keytool} makes them. */
record SigningKey(KeyStore.PrivateKeyEntry entry) {
    static SigningKey read(Path keystore, String alias, char[] password) {
        String make = "Make one: keytool -genkeypair -keyalg RSA -validity 3650 -keystore FILE";
        if (!Files.isRegularFile(keystore)) {
            throw new IllegalArgumentException("There is no keystore at " + keystore + ".\n  " + make);
        }
        try {
            KeyStore store = KeyStore.getInstance(keystore.toFile(), password);
            List<String> keys = new ArrayList<>();
            for (String name : Collections.list(store.aliases())) {
                if (store.entryInstanceOf(name, KeyStore.PrivateKeyEntry.class)) {
                    keys.add(name);
                }
            }
            List<String> chosen = keys.stream()
                    .filter(name -> alias.isEmpty() || name.equalsIgnoreCase(alias))
                    .toList();
            if (chosen.size() != 1) {
                throw new IllegalArgumentException(
                        keys.isEmpty()
                                ? keystore + " holds no private key.\n  " + make
                                : keystore
                                        + (alias.isEmpty()
                                                ? " holds several keys."
                                                : " has no key named " + alias + ".")
                                        + "\n  Name one of these: " + String.join(", ", new TreeSet<>(keys)));
            }
            return new SigningKey((KeyStore.PrivateKeyEntry)
                    store.getEntry(chosen.get(0), new KeyStore.PasswordProtection(password)));
        } catch (IOException | GeneralSecurityException failure) {
            boolean locked = failure instanceof UnrecoverableKeyException
                    || failure.getCause() instanceof UnrecoverableKeyException;
            throw new IllegalArgumentException(
                    locked
                            ? "The password does not open " + keystore + ".\n  Give the one that keytool was given."
                            : keystore + " cannot be read as a keystore (" + failure.getMessage() + ").\n  " + make,
                    failure);
        }
    }

    Signer sign(Path jar) {
        Signer signer = Verifier.signer(entry.getCertificate());
        try {
            // Named after the key, so that a second signer adds to the first.
            JarSigner tool = new JarSigner.Builder(entry)
                    .digestAlgorithm("SHA-256")
                    .signerName(signer.key().substring(0, 8).toUpperCase(Locale.ROOT))
                    .build();
            AtomicFiles.write(jar, out -> {
                try (ZipFile unsigned = new ZipFile(jar.toFile())) {
                    tool.sign(unsigned, out);
                }
            });
            return signer;
        } catch (IOException | NoSuchAlgorithmException | JarSignerException failure) {
            throw new IllegalArgumentException(
                    jar + " could not be signed (" + failure
                            + ").\n  Check that it is a jar, and that the disk has room.",
                    failure);
        }
    }
}
