package dev.underway.itests.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.fixtures.GameProcess;
import java.nio.file.Files;
import java.nio.file.Path;

/** A key pair from the JDK's own {@code keytool}. */
record Key(Path keystore) {
    static final String PASSWORD = "for-the-test";

    static Key make(Path folder, String name) {
        Path keystore = folder.resolve(name + ".p12");
        ProcessBuilder keytool = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
                "-J-XX:TieredStopAtLevel=1",
                "-genkeypair",
                "-keyalg",
                "EC",
                "-dname",
                "CN=" + name,
                "-keystore",
                keystore.toString(),
                "-storepass",
                PASSWORD);
        try (GameProcess process = GameProcess.start(keytool)) {
            assertThat(process.finish().status()).isZero();
        }
        return new Key(keystore);
    }

    byte[] certificate() throws Exception {
        return java.security.KeyStore.getInstance(keystore.toFile(), PASSWORD.toCharArray())
                .getCertificate("mykey")
                .getEncoded();
    }

    String pem() throws Exception {
        return "-----BEGIN CERTIFICATE-----\r\n"
                + java.util.Base64.getMimeEncoder().encodeToString(certificate()) + "\r\n-----END CERTIFICATE-----\r\n";
    }

    /** Puts its certificate into a folder of trusted signers. */
    void listIn(Path folder) throws Exception {
        Files.writeString(Files.createDirectories(folder).resolve(keystore.getFileName() + ".pem"), pem());
    }
}
