package dev.underway.signing;

import dev.underway.internal.Signer;
import dev.underway.shared.hash.Sha256;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.security.CodeSigner;
import java.security.cert.Certificate;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The JDK checks the entries that are signed, as they are read. This also asks that all are signed, and all are there. */
final class Verifier {
    private static final Pattern SIGNATURE = Pattern.compile("(?i)META-INF/([^/]+\\.(SF|RSA|DSA|EC)|SIG-[^/]*)");
    private static final String UNREADABLE =
            "Its signature cannot be verified: it is damaged, left over from another jar, or too weak for this Java.";

    private Verifier() {}

    static List<Signer> signersOf(Path file) {
        try (JarFile jar = new JarFile(file.toFile(), true)) {
            return jar.stream().anyMatch(Verifier::isSignature) ? verify(jar) : List.of();
        } catch (IOException failure) {
            throw new IllegalArgumentException("It cannot be read as a jar or zip (" + failure + ").", failure);
        }
    }

    static Signer signer(Certificate certificate) {
        return new Signer(
                ((X509Certificate) certificate).getSubjectX500Principal().getName(),
                Sha256.hex(certificate.getPublicKey().getEncoded()));
    }

    private static List<Signer> verify(JarFile jar) throws IOException {
        Map<String, List<Signer>> signed = new LinkedHashMap<>();
        Set<String> names = new HashSet<>();
        for (JarEntry entry : Collections.list(jar.entries())) {
            if (!names.add(entry.getName())) {
                throw new IllegalArgumentException("It is signed, and holds " + entry.getName() + " twice.");
            } else if (!isSignature(entry) && !(entry.isDirectory() && entry.getSize() == 0)) {
                signed.put(entry.getName(), signersOf(jar, entry));
            }
        }
        List<Signer> common = new ArrayList<>(signed.getOrDefault(JarFile.MANIFEST_NAME, List.of()));
        if (common.isEmpty()) {
            throw new IllegalArgumentException(UNREADABLE);
        }
        signed.forEach((name, signers) -> {
            common.retainAll(signers);
            if (common.isEmpty()) {
                throw new IllegalArgumentException("Its entry " + name + " was added after it was signed.");
            }
        });
        for (String listed : listedBySigners(jar)) {
            if (!names.contains(listed)) {
                throw new IllegalArgumentException("Its entry " + listed + " was taken out after it was signed.");
            }
        }
        return List.copyOf(common);
    }

    /** From the signature files too, because an entry can be taken out together with its part of the manifest. */
    private static Set<String> listedBySigners(JarFile jar) throws IOException {
        Set<String> listed = new TreeSet<>();
        for (JarEntry entry : Collections.list(jar.entries())) {
            if (isSignature(entry) && entry.getName().toUpperCase(Locale.ROOT).endsWith(".SF")) {
                try (InputStream in = jar.getInputStream(entry)) {
                    listed.addAll(new Manifest(in).getEntries().keySet());
                }
            }
        }
        // A part of the manifest that describes a package has no digest, and names no entry.
        listed.removeIf(name -> name.endsWith("/"));
        return listed;
    }

    private static List<Signer> signersOf(JarFile jar, JarEntry entry) throws IOException {
        InputStream content;
        try {
            content = jar.getInputStream(entry);
        } catch (SecurityException mismatch) {
            throw new IllegalArgumentException(
                    "Its manifest or its signature was changed after it was signed.", mismatch);
        }
        try (content) {
            content.transferTo(OutputStream.nullOutputStream());
        } catch (SecurityException mismatch) {
            throw new IllegalArgumentException(
                    "Its entry " + entry.getName() + " was changed after it was signed.", mismatch);
        }
        return Stream.of(Objects.requireNonNullElse(entry.getCodeSigners(), new CodeSigner[0]))
                .map(signer ->
                        signer(signer.getSignerCertPath().getCertificates().get(0)))
                .toList();
    }

    private static boolean isSignature(JarEntry entry) {
        return SIGNATURE.matcher(entry.getName()).matches();
    }
}
