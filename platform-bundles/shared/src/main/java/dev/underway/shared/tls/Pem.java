package dev.underway.shared.tls;

import dev.underway.shared.text.Decoded;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/** Reads certificates and keys in PEM. What is wrong is an {@link IllegalStateException}, with a message for the user. */
public final class Pem {
    private Pem() {}

    /** For a server, from its chain of certificates and its key. */
    public static SSLContext serving(Path certificates, Path key) {
        List<Certificate> chain = certificates(certificates);
        List<byte[]> keys = blocks(key, "PRIVATE KEY");
        if (keys.isEmpty()) {
            throw new IllegalStateException(
                    key
                            + " has no block BEGIN PRIVATE KEY. Convert the key: openssl pkcs8 -topk8 -nocrypt -in OLD -out NEW");
        }
        try {
            PrivateKey secret = KeyFactory.getInstance(
                            chain.get(0).getPublicKey().getAlgorithm())
                    .generatePrivate(new PKCS8EncodedKeySpec(keys.get(0)));
            requirePair(secret, chain.get(0));
            KeyStore store = emptyStore();
            store.setKeyEntry("server", secret, new char[0], chain.toArray(Certificate[]::new));
            KeyManagerFactory managers = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
            managers.init(store, new char[0]);
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(managers.getKeyManagers(), null, null);
            return context;
        } catch (GeneralSecurityException | IOException failure) {
            throw new IllegalStateException(
                    key + " is not the key of the first certificate in " + certificates
                            + ". Name the two that were made together.",
                    failure);
        }
    }

    /** For a client that trusts these certificates and no others. */
    public static SSLContext trusting(Path certificates) {
        try {
            KeyStore store = emptyStore();
            for (Certificate certificate : certificates(certificates)) {
                store.setCertificateEntry("trusted" + store.size(), certificate);
            }
            TrustManagerFactory managers = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            managers.init(store);
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(null, managers.getTrustManagers(), null);
            return context;
        } catch (GeneralSecurityException | IOException failure) {
            throw new IllegalStateException(
                    "The certificates in " + certificates + " cannot be used. " + failure, failure);
        }
    }

    private static void requirePair(PrivateKey key, Certificate certificate) throws GeneralSecurityException {
        Signature signature = Signature.getInstance(
                switch (key.getAlgorithm()) {
                    case "EC" -> "SHA256withECDSA";
                    case "EdDSA" -> "EdDSA";
                    default -> "SHA256withRSA";
                });
        signature.initSign(key);
        byte[] signed = signature.sign();
        signature.initVerify(certificate.getPublicKey());
        if (!signature.verify(signed)) {
            throw new GeneralSecurityException("They are no pair.");
        }
    }

    private static KeyStore emptyStore() throws GeneralSecurityException, IOException {
        KeyStore store = KeyStore.getInstance("JKS");
        store.load(null, null);
        return store;
    }

    private static List<Certificate> certificates(Path file) {
        List<Certificate> chain = new ArrayList<>();
        try {
            for (byte[] block : blocks(file, "CERTIFICATE")) {
                chain.add(CertificateFactory.getInstance("X.509").generateCertificate(new ByteArrayInputStream(block)));
            }
        } catch (GeneralSecurityException damaged) {
            throw new IllegalStateException("A certificate in " + file + " is damaged. Copy the file again.", damaged);
        }
        if (chain.isEmpty()) {
            throw new IllegalStateException(file + " has no block BEGIN CERTIFICATE. Name a file in PEM.");
        }
        return chain;
    }

    private static List<byte[]> blocks(Path file, String label) {
        try {
            return Pattern.compile("-----BEGIN " + label + "-----([^-]*)-----END")
                    .matcher(Decoded.of(Files.readAllBytes(file)).text())
                    .results()
                    .map(block -> Base64.getMimeDecoder().decode(block.group(1)))
                    .toList();
        } catch (IOException | IllegalArgumentException failure) {
            throw new IllegalStateException(
                    file + (Files.exists(file) ? " cannot be read. " + failure : " does not exist."), failure);
        }
    }
}
