package dev.underway.compiler;

import aQute.bnd.osgi.Resource;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import javax.tools.SimpleJavaFileObject;

/** A source or class file that javac reads from a jar's entry. */
final class InMemory extends SimpleJavaFileObject {
    private final String path;
    private final Resource content;

    InMemory(String path, Kind kind, Resource content) {
        super(uriOf(path, kind), kind);
        this.path = path;
        this.content = content;
    }

    static URI uriOf(String path, Kind kind) {
        try {
            return new URI("mod", null, "/" + path.replaceFirst("\\.[^./]*$", "") + kind.extension, null);
        } catch (URISyntaxException impossible) {
            throw new IllegalArgumentException(impossible);
        }
    }

    @Override
    public String getName() {
        return path;
    }

    @Override
    public InputStream openInputStream() throws IOException {
        try {
            return content.openInputStream();
        } catch (Exception failure) {
            throw new IOException(path, failure);
        }
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) throws IOException {
        try (InputStream in = openInputStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
