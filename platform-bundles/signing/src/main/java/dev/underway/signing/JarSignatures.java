package dev.underway.signing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.underway.internal.Signatures;
import dev.underway.internal.Signer;
import dev.underway.shared.text.Decoded;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** The {@link Signatures} service. */
@Component
public final class JarSignatures implements Signatures {
    private static final int MAX_CERTIFICATE_BYTES = 1 << 20;

    @Override
    public List<Signer> of(Path jar) {
        return Verifier.signersOf(jar);
    }

    @Override
    public List<Signer> listedIn(Path folder) {
        return Stream.of(Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0]))
                .filter(file -> file.isFile() && !file.getName().startsWith("."))
                .flatMap(JarSignatures::certificates)
                .map(Verifier::signer)
                .toList();
    }

    @Override
    public Signer sign(Path jar, Path keystore, String alias, char[] password) {
        if (ModuleLayer.boot().findModule("jdk.jartool").isEmpty()) {
            throw new IllegalArgumentException(
                    "The Java in " + System.getProperty("java.home") + " cannot sign.\n  Use a JDK, 17 or later.");
        }
        return SigningKey.read(keystore, alias, password).sign(jar);
    }

    private static Stream<? extends Certificate> certificates(File file) {
        try (InputStream in = Files.newInputStream(file.toPath())) {
            byte[] bytes = in.readNBytes(MAX_CERTIFICATE_BYTES);
            String text = Decoded.of(bytes).text();
            int begin = text.indexOf("-----BEGIN");
            byte[] plain = begin < 0
                    ? bytes
                    : text.substring(begin)
                            .lines()
                            .map(String::strip)
                            .collect(Collectors.joining("\n", "", "\n"))
                            .getBytes(UTF_8);
            return CertificateFactory.getInstance("X.509")
                    .generateCertificates(new ByteArrayInputStream(plain))
                    .stream();
        } catch (IOException | CertificateException noCertificate) {
            return Stream.of();
        }
    }
}
