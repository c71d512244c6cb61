package dev.underway.cli;

import java.io.BufferedInputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Opens what {@code --script} names. */
final class Scripts {
    private Scripts() {}

    static boolean isStandardInput(Path file) {
        return file.toString().equals("-");
    }

    /** Not {@code System.in}, which Gogo replaces. */
    static InputStream standardInput() {
        return new BufferedInputStream(new FileInputStream(FileDescriptor.in));
    }

    static InputStream open(Path file) {
        if (isStandardInput(file)) {
            return standardInput();
        }
        String cause = Files.isDirectory(file) ? "It is a folder." : "There is no such file.";
        if (Files.exists(file) && !Files.isDirectory(file)) {
            try {
                return new FileInputStream(file.toFile());
            } catch (IOException failure) {
                cause = String.valueOf(failure.getMessage());
            }
        }
        throw new IllegalStateException("The script " + file + " cannot be read.\n  " + cause);
    }
}
