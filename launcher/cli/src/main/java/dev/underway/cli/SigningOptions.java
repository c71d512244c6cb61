package dev.underway.cli;

import dev.underway.internal.Signatures;
import java.nio.file.Path;
import java.util.Objects;
import picocli.CommandLine.Option;

/** The options that have a jar signed. */
final class SigningOptions {
    private static final String PASSWORD = "UNDERWAY_KEYSTORE_PASSWORD";

    @Option(
            names = "--sign",
            paramLabel = "KEYSTORE",
            required = true,
            description = "Signs the jar with a key from this keystore. Its password is asked for, or taken from "
                    + PASSWORD + ".")
    private Path keystore = Path.of("");

    @Option(
            names = "--alias",
            paramLabel = "NAME",
            description = "The key to sign with, if the keystore holds several.")
    private String alias = "";

    void sign(Signatures signatures, Path jar) {
        try {
            signatures.sign(jar, keystore, alias, password());
        } catch (IllegalArgumentException refusal) {
            throw new IllegalStateException(refusal.getMessage(), refusal);
        }
    }

    private char[] password() {
        String given = System.getenv(PASSWORD);
        if (given != null) {
            return given.toCharArray();
        }

        char[] typed = Output.isTerminal()
                ? Objects.requireNonNull(System.console()).readPassword("Password of %s: ", keystore)
                : null;
        if (typed == null) {
            throw new IllegalStateException(
                    "The password of " + keystore + " was not given.\n  Put it in " + PASSWORD + ".");
        }
        return typed;
    }
}
