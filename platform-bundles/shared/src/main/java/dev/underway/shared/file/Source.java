package dev.underway.shared.file;

import java.io.IOException;
import java.io.OutputStream;

/** Writes a file's bytes. */
public interface Source {
    void writeTo(OutputStream out) throws IOException;
}
